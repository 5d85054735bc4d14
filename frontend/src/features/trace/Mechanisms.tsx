import { Group } from "@mantine/core";
import { useLab } from "../../lab/LabContext";
import { Setting } from "../../lab/Setting";
import { UndoButtons } from "../../lab/UndoButtons";
import { Section } from "../../ui/Workspace";

/** The lab's settings that change a packet's way, to try them on the trace that is shown. */
export function Mechanisms() {
  const { canEdit, document } = useLab();
  const mode = document.bier?.mode ?? "bier-te";
  if (!canEdit) return null;
  return (
    <Section title="Change the lab's mechanisms" action={<UndoButtons />}>
      <Group gap="8px 16px">
        <Setting label="Mode" path={["bier", "mode"]} />
        {mode !== "ip-multicast" && <Setting label="Protection" path={["bier", "protection"]} />}
        {mode === "bier-te" && <Setting label="Repair" path={["bier", "repair"]} />}
        {mode === "bier-te" && <Setting label="Tunnel" path={["bier", "tunnel"]} />}
      </Group>
    </Section>
  );
}
