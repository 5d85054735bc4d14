import { Button, Text } from "@mantine/core";
import { useMemo } from "react";
import type { Plan, Trace } from "../../api/types";
import { HeaderStack } from "../../bits/HeaderStack";
import type { Elements, LabDocument } from "../../lab/document";
import { namesOf } from "../../lab/options";
import { wordFor } from "../../lab/words";
import { ActionList } from "../../ui/ActionList";
import { Facts } from "../../ui/Facts";
import { formatNumber, plural } from "../../ui/format";
import { Section } from "../../ui/Workspace";
import { outcomeOf } from "./outcome";
import type { Traced } from "./useTrace";

interface Props {
  document: LabDocument;
  traced: Traced;
  normal: Trace | undefined;
  plan: Plan | undefined;
  onPass: (pass: number) => void;
  onHover: (elements: Elements | undefined) => void;
}

const NAMED = 6;

/** The passes at which something out of the ordinary happens, one for each node and event. */
function landmarks({ passes }: Trace) {
  const found = new Map<string, { index: number; node: string; what: string }>();
  passes.forEach(({ node, steps, outputs }, index) => {
    const roles = steps.map(({ role }) => role).filter((role) => role === "plr" || role.endsWith("ingress"));
    const drops = outputs.flatMap(({ reason }) => (reason ? `Drop: ${wordFor(reason)}` : []));
    for (const what of [...roles.map(wordFor), ...drops]) {
      if (!found.has(`${what} ${node}`)) found.set(`${what} ${node}`, { index, node, what });
    }
  });
  return [...found.values()];
}

/** What became of the packet, and where to start looking. */
export function Overview({ document, traced, normal, plan, onPass, onHover }: Props) {
  const { trace } = traced;
  const names = namesOf(document.topology);
  const { receivers, served, cutOff, lost, duplicated } = useMemo(
    () => outcomeOf(document, traced),
    [document, traced],
  );
  const places = useMemo(() => landmarks(trace), [trace]);
  const listed = (nodes: string[]) =>
    nodes.slice(0, NAMED).map(names.node).join(", ") +
    (nodes.length > NAMED ? ` and ${formatNumber(nodes.length - NAMED)} more` : "");
  const against = (count: (of: Trace) => number) =>
    formatNumber(count(trace)) + (normal ? ` (${formatNumber(count(normal))} with no failure)` : "");
  const copies = trace.passes[0]?.outputs.filter(({ headers }) => headers.length > 0) ?? [];
  const start = trace.passes.length > 0 && (
    <Button size="compact-sm" variant="light" flex="none" onClick={() => onPass(0)}>
      Step through
    </Button>
  );
  return (
    <>
      <Section
        title={
          trace.truncated
            ? "The packet multiplies without end"
            : `${formatNumber(served)} of ${plural(receivers.length, "receiver")} served`
        }
        action={start}
      >
        {trace.truncated ? (
          <Text size="sm">
            Its copies pass the limit for one packet. Only the first {formatNumber(trace.passes.length)}{" "}
            passes are shown.
          </Text>
        ) : (
          <Facts
            rows={[
              cutOff.length > 0 && ["Cut off", listed(cutOff)],
              lost.length > 0 && ["Lost, though a path is left", listed(lost)],
              duplicated.length > 0 && ["Served more than once", listed(duplicated)],
              ["Link transmissions", against(({ hops }) => hops.length)],
              ["Pipeline passes", against(({ passes }) => passes.length)],
              trace.drops.length > 0 && ["Dropped copies", formatNumber(trace.drops.length)],
            ]}
          />
        )}
        {!normal && (
          <Text size="xs" c="dimmed">
            Click a link or a node to fail it and see the repair.
          </Text>
        )}
      </Section>
      {copies[0] && (
        <Section
          title={
            copies.length > 1
              ? `The first of ${copies.length} copies at the source`
              : "The packet at the source"
          }
        >
          <HeaderStack headers={copies[0].headers} plan={plan} onHover={onHover} />
        </Section>
      )}
      {places.length > 0 && (
        <Section title="Along the way">
          <ActionList
            label="Along the way"
            items={places}
            onClick={({ index }) => onPass(index)}
            onHover={(item) => onHover(item && { nodes: [item.node] })}
          >
            {({ node, what }) => (
              <>
                <Text span inherit fw={500} flex={1}>
                  {names.node(node)}
                </Text>
                <Text span inherit c="dimmed">
                  {what}
                </Text>
              </>
            )}
          </ActionList>
        </Section>
      )}
    </>
  );
}
