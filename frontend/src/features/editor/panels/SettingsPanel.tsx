import { Section } from "../../../ui/Workspace";
import { Fields } from "../forms/Fields";

const SECTIONS = [
  ["bier", "Protocol"],
  ["planner", "Planner"],
  ["switch", "Switches"],
  ["simulation", "Simulation"],
] as const;

export function SettingsPanel() {
  return (
    <>
      <Section title="Lab">
        <Fields path={[]} only={["name", "description"]} />
      </Section>
      {SECTIONS.map(([key, title]) => (
        <Section key={key} title={title}>
          <Fields path={[key]} />
        </Section>
      ))}
    </>
  );
}
