import { Button, Progress, Text, UnstyledButton } from "@mantine/core";
import { IconAlertTriangle, IconInfoCircle } from "@tabler/icons-react";
import { useState } from "react";
import type { Plan, PlannedSubset } from "../../api/types";
import { Mark } from "../../canvas/Legend";
import type { Elements, Flow } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { wordFor } from "../../lab/words";
import { ActionList } from "../../ui/ActionList";
import { Choice } from "../../ui/Choice";
import { Facts } from "../../ui/Facts";
import { formatNumber, plural } from "../../ui/format";
import { usePalette } from "../../ui/palette";
import { Section } from "../../ui/Workspace";
import classes from "./plan.module.css";
import { SubsetDetails } from "./SubsetDetails";

interface Props {
  plan: Plan;
  colors: Map<number, string>;
  subset: PlannedSubset | undefined;
  flow: Flow | undefined;
  onSubset: (si: number | undefined) => void;
  onFlow: (id: string) => void;
  onHover: (elements: Elements | undefined) => void;
  onShow: (elements: Elements) => void;
}

const FIRST_SUBSETS = 10;

export function PlanPanel(props: Props) {
  const { plan, flow, onFlow, onHover, onShow } = props;
  const { flows = [] } = useLab().document;
  const palette = usePalette();
  const planned = plan.flows.find(({ id }) => id === flow?.id);
  const findings = plan.findings.toSorted(
    (a, b) => Number(b.severity === "warning") - Number(a.severity === "warning"),
  );
  const weak = [
    {
      count: plan.bridges.length,
      text: plural(plan.bridges.length, "bridge"),
      elements: { links: plan.bridges },
    },
    {
      count: plan.cutVertices.length,
      text: plural(plan.cutVertices.length, "cut vertex", "cut vertices"),
      elements: { nodes: plan.cutVertices },
    },
  ].filter(({ count }) => count > 0);
  const bier = plan.mode !== "ip-multicast";
  const flowChoice = flow && flows.length > 1 && (
    <Choice
      label="Flow"
      options={flows.map(({ id }) => ({ value: id, label: id }))}
      value={flow.id}
      onChange={onFlow}
    />
  );
  return (
    <>
      <Section
        title={bier ? plural(plan.subsets.length, plan.mode === "bier" ? "set" : "subset") : "No subsets"}
        action={flowChoice}
      >
        <Facts
          rows={[
            ["Mode", wordFor(plan.mode)],
            plan.mode === "bier-te" && ["Chosen by", plan.automatic ? "the planner" : "the lab"],
            bier && !!planned && ["Copies at the source", formatNumber(planned.copies.length)],
            !!planned?.unserved.length && ["Receivers not served", formatNumber(planned.unserved.length)],
            ["Entries that name a flow", formatNumber(plan.groupEntries)],
            plan.transportSets > 0 && ["Sets for tunnels", formatNumber(plan.transportSets)],
          ]}
        />
      </Section>
      {plan.subsets.length > 0 && <Budgets {...props} />}
      <Section title="Findings">
        {findings.length === 0 && (
          <Text size="sm" c="dimmed">
            The planner has nothing to report.
          </Text>
        )}
        <ActionList
          label="Findings"
          items={findings}
          onHover={(item) => onHover(item?.elements)}
          onClick={({ elements }) => onShow(elements)}
        >
          {({ severity, message }) => (
            <>
              {severity === "warning" ? (
                <IconAlertTriangle size={15} color={palette.failure} role="img" aria-label="Warning" />
              ) : (
                <IconInfoCircle size={15} color={palette.dimmed} role="img" aria-label="Note" />
              )}
              {message}
            </>
          )}
        </ActionList>
      </Section>
      {weak.length > 0 && (
        <Section title="Beyond protection">
          <Text size="xs" c="dimmed">
            The failure of one of these parts the network, so no repair can reach every receiver.
          </Text>
          <ActionList
            label="Beyond protection"
            items={weak}
            onHover={(item) => onHover(item?.elements)}
            onClick={({ elements }) => onShow(elements)}
          >
            {({ text }) => text}
          </ActionList>
        </Section>
      )}
    </>
  );
}

function Budgets({ plan, colors, subset, flow, onSubset, onHover }: Props) {
  const [all, setAll] = useState(false);
  const listed = plan.subsets.filter((one, place) => all || place < FIRST_SUBSETS || one === subset);
  return (
    <Section title="Bit budgets">
      <div>
        {listed.map((one) => {
          const color = colors.get(one.si) ?? "gray";
          return (
            <div key={one.si}>
              <UnstyledButton
                className={classes.budget}
                aria-expanded={one === subset}
                onClick={() => onSubset(one === subset ? undefined : one.si)}
              >
                <Mark color={color} mark="dot" />
                <b>SI {one.si}</b>
                <Progress aria-hidden color={color} value={(100 * one.bitsUsed) / plan.bitStringLength} />
                <span>
                  {one.bitsUsed} of {plan.bitStringLength} bits
                </span>
              </UnstyledButton>
              {one === subset && <SubsetDetails plan={plan} subset={one} flow={flow} onHover={onHover} />}
            </div>
          );
        })}
      </div>
      {listed.length < plan.subsets.length && (
        <Button size="compact-xs" variant="subtle" onClick={() => setAll(true)}>
          Show all {plan.subsets.length}
        </Button>
      )}
    </Section>
  );
}
