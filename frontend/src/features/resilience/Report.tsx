import { Group, Text } from "@mantine/core";
import { IconAlertTriangle, IconShieldCheck } from "@tabler/icons-react";
import { useMemo } from "react";
import type { Schemas } from "../../api/client";
import { only } from "../../canvas/elements";
import { Mark } from "../../canvas/Legend";
import type { Elements } from "../../lab/document";
import type { Names } from "../../lab/options";
import { ActionList, Split } from "../../ui/ActionList";
import { Facts } from "../../ui/Facts";
import { formatNumber, plural } from "../../ui/format";
import { usePalette } from "../../ui/palette";
import { Section } from "../../ui/Workspace";
import { ExportButton } from "../runs/ExportButton";
import type { Verification } from "./useVerifyRun";
import { impactText, type Judged } from "./verdicts";

interface Props {
  run: Schemas["Run"];
  result: Verification;
  judged: readonly Judged[];
  names: Names;
  onHover: (elements: Elements | undefined) => void;
  onWitness: (witness: Schemas["TraceRequest"]) => void;
  onFailure: (failed: Schemas["Elements"]) => void;
}

export function loadText({ intactGbps, worstGbps, capacityGbps }: Schemas["LinkLoad"]): string {
  return `${formatNumber(intactGbps)} → ${formatNumber(worstGbps)} of ${formatNumber(capacityGbps, 3)}`;
}

/** The figures and findings of a verification. */
export function Report({ run, result, judged, names, onHover, onWitness, onFailure }: Props) {
  const palette = usePalette();
  const { scenarios, cutOff, lost, duplicated, looped, intact, findings, findingsOmitted, stretch } = result;
  const faulty = lost + duplicated + looped + intact.lost + intact.duplicated > 0 || intact.looped;
  const cuts = useMemo(
    () =>
      judged.filter(({ verdict }) => verdict === "cut-off").sort((a, b) => b.impact.cutOff - a.impact.cutOff),
    [judged],
  );
  const Icon = faulty ? IconAlertTriangle : IconShieldCheck;
  const verdict = (
    <Group component="span" gap={6} wrap="nowrap">
      <Icon size={18} color={faulty ? palette.failure : palette.accent} aria-hidden />
      {faulty ? "Some faults could be avoided" : "No avoidable fault"}
    </Group>
  );
  const loads = useMemo(
    () =>
      result.linkLoads
        .filter(({ worstGbps }) => worstGbps > 0)
        .sort((a, b) => b.worstGbps / b.capacityGbps - a.worstGbps / a.capacityGbps),
    [result],
  );
  const overloaded = loads.filter(({ worstGbps, capacityGbps }) => worstGbps > capacityGbps).length;
  const count = (value: number) => (
    <Text
      span
      inherit
      fw={value > 0 ? 600 : undefined}
      c={value > 0 ? "var(--mantine-color-error)" : undefined}
    >
      {formatNumber(value)}
    </Text>
  );
  return (
    <>
      <Section title={verdict} action={<ExportButton run={run} />}>
        <Facts
          rows={[
            ["Scenarios", formatNumber(scenarios)],
            ["Cut off: no path is left", formatNumber(cutOff)],
            ["Lost, though a path is left", count(lost)],
            ["Duplicated", count(duplicated)],
            ["Scenarios with a loop", count(looped)],
            ["With no failure", impactText(intact)],
            overloaded > 0 && ["Links overloaded at worst", count(overloaded)],
          ]}
        />
        <Text size="xs" c="dimmed">
          A receiver counts once for each scenario and flow. A failed receiver counts as cut off.
        </Text>
      </Section>
      {findings.length > 0 && (
        <Section title={plural(findings.length + findingsOmitted, "finding")}>
          <ActionList
            label="Findings"
            items={findings}
            onHover={(item) => onHover(item?.witness.failed)}
            onClick={({ witness }) => onWitness(witness)}
          >
            {({ kind, message }) => (
              <>
                <Mark
                  color={kind === "lost" ? palette.failure : palette.repair}
                  mark={kind === "lost" ? "square" : "diamond"}
                />
                {names.inText(message)}
              </>
            )}
          </ActionList>
          {findingsOmitted > 0 && (
            <Text size="xs" c="dimmed">
              {formatNumber(findingsOmitted)} are counted but not listed.
            </Text>
          )}
        </Section>
      )}
      {cuts.length > 0 && (
        <Section title="Failures that cut receivers off">
          <ActionList
            label="Failures that cut receivers off"
            first={5}
            items={cuts}
            onHover={(item) => onHover(only(item?.element))}
            onClick={({ element }) => onFailure({ links: [], nodes: [], ...only(element) })}
          >
            {({ element, impact }) => (
              <Split name={names[element.kind](element.id)} note={impactText(impact)} />
            )}
          </ActionList>
        </Section>
      )}
      {stretch.max > 0 && (
        <Section title="Path stretch">
          <Text size="xs" c="dimmed">
            The metric of a copy's way, divided by that of the shortest path in the intact network.
          </Text>
          <Facts
            rows={[
              [
                "With no failure",
                `mean ${formatNumber(stretch.intactMean, 3)}, at most ${formatNumber(stretch.intactMax, 3)}`,
              ],
              [
                "Over all scenarios",
                `mean ${formatNumber(stretch.mean, 3)}, at most ${formatNumber(stretch.max, 3)}`,
              ],
            ]}
          />
        </Section>
      )}
      {loads.length > 0 && (
        <Section title="Worst link loads">
          <Text size="xs" c="dimmed">
            Offered Gbit/s in the busier direction: with no failure → under the worst one.
          </Text>
          <ActionList
            label="Worst link loads"
            items={loads}
            onHover={(item) => onHover(item && { links: [item.link] })}
            onClick={({ worstFailure }) => onFailure(worstFailure)}
          >
            {(load) => (
              <Split
                name={names.link(load.link)}
                note={loadText(load)}
                alarming={load.worstGbps > load.capacityGbps}
              />
            )}
          </ActionList>
        </Section>
      )}
    </>
  );
}
