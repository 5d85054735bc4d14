import { Text } from "@mantine/core";
import { useMemo } from "react";
import type { Schemas } from "../../api/client";
import type { Elements } from "../../lab/document";
import type { Names } from "../../lab/options";
import { ActionList } from "../../ui/ActionList";
import { Facts } from "../../ui/Facts";
import { formatNumber, plural } from "../../ui/format";
import { Section } from "../../ui/Workspace";
import type { Verification } from "./useVerifyRun";

interface Props {
  result: Verification;
  names: Names;
  onHover: (elements: Elements | undefined) => void;
  onWitness: (witness: Schemas["TraceRequest"]) => void;
  onFailure: (failed: Schemas["Elements"]) => void;
}

export function loadText({ intactGbps, worstGbps, capacityGbps }: Schemas["LinkLoad"]): string {
  return `${formatNumber(intactGbps)} → ${formatNumber(worstGbps)} of ${formatNumber(capacityGbps, 3)}`;
}

/** The figures and findings of a verification. */
export function Report({ result, names, onHover, onWitness, onFailure }: Props) {
  const { scenarios, cutOff, lost, duplicated, looped, intact, findings, findingsOmitted, stretch } = result;
  const faulty = lost + duplicated + looped + intact.lost + intact.duplicated > 0 || intact.looped;
  const intactFaults = [
    intact.cutOff && `${intact.cutOff} cut off`,
    intact.lost && `${intact.lost} lost`,
    intact.duplicated && `${intact.duplicated} duplicated`,
    intact.looped && "a loop",
  ].filter(Boolean);
  const loads = useMemo(
    () =>
      result.linkLoads
        .filter(({ worstGbps }) => worstGbps > 0)
        .sort((a, b) => b.worstGbps / b.capacityGbps - a.worstGbps / a.capacityGbps),
    [result],
  );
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
      <Section title={faulty ? "Some faults could be avoided" : "No avoidable fault"}>
        <Facts
          rows={[
            ["Scenarios", formatNumber(scenarios)],
            ["Cut off: no path is left", formatNumber(cutOff)],
            ["Lost, though a path is left", count(lost)],
            ["Duplicated", count(duplicated)],
            ["Scenarios with a loop", count(looped)],
            intactFaults.length > 0 && ["With no failure", intactFaults.join(", ")],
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
            {({ message }) => message}
          </ActionList>
          {findingsOmitted > 0 && (
            <Text size="xs" c="dimmed">
              {formatNumber(findingsOmitted)} are counted but not listed.
            </Text>
          )}
        </Section>
      )}
      {stretch.max > 0 && (
        <Section title="Path stretch">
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
              <>
                <Text span inherit flex={1}>
                  {names.link(load.link)}
                </Text>
                <Text
                  span
                  inherit
                  flex="none"
                  c={load.worstGbps > load.capacityGbps ? "var(--mantine-color-error)" : "dimmed"}
                >
                  {loadText(load)}
                </Text>
              </>
            )}
          </ActionList>
        </Section>
      )}
    </>
  );
}
