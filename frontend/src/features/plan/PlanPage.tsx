import { Text } from "@mantine/core";
import { useMemo, useRef, useState } from "react";
import { Legend } from "../../canvas/Legend";
import { TopologyCanvas } from "../../canvas/TopologyCanvas";
import type { CanvasHandle, Element } from "../../canvas/types";
import type { Elements } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { Needs } from "../../lab/Needs";
import { usePlan } from "../../lab/usePlan";
import { usePalette } from "../../ui/palette";
import { ErrorState, Loading } from "../../ui/States";
import { useQueryState } from "../../ui/useQueryState";
import { Workspace } from "../../ui/Workspace";
import { colorSubsets, drawPlan } from "./drawPlan";
import { PlanPanel } from "./PlanPanel";
import { PlanToolbar } from "./PlanToolbar";

export default function PlanPage() {
  const { id, document } = useLab();
  const palette = usePalette();
  const canvas = useRef<CanvasHandle>(null);
  const [query, setQuery] = useQueryState();
  const [highlight, setHighlight] = useState<Elements>();
  const { data: plan, error, isPlaceholderData, refetch } = usePlan();
  const subset = plan?.subsets.find(({ si }) => String(si) === query.get("si"));
  const flow = document.flows?.find((one) => one.id === query.get("flow")) ?? document.flows?.[0];
  const colors = useMemo(() => plan && colorSubsets(plan, document, palette), [plan, document, palette]);
  const drawing = useMemo(
    () => plan && colors && drawPlan(plan, colors, { subset, source: flow?.source }, palette),
    [plan, colors, subset, flow?.source, palette],
  );
  if (!document.topology.nodes?.length)
    return <Needs what="nodes">The plan divides a network into subsets that fit the BitString.</Needs>;

  const subsetsOf = ({ kind, id }: Element) =>
    plan?.subsets.filter((one) => one[`${kind}s`].includes(id)) ?? [];
  const describe = (element: Element) =>
    subsetsOf(element).map(({ si, bits, ingresses }) => {
      const own = bits.filter(
        (meaning) =>
          (element.kind === "link" ? meaning.link : meaning.kind === "decap" && meaning.node) === element.id,
      );
      const ingress = element.kind === "node" && ingresses.includes(element.id);
      return (
        <Text key={si} size="xs">
          {[`SI ${si}`, ...new Set(own.map(({ bit }) => `bit ${bit}`)), ...(ingress ? ["ingress"] : [])].join(
            ", ",
          )}
        </Text>
      );
    });
  const pick = (element: Element | null) => {
    const homes = element ? subsetsOf(element) : [];
    setQuery({ si: homes[subset ? homes.indexOf(subset) + 1 : 0]?.si });
  };

  const panel = error ? (
    <ErrorState title="This lab cannot be planned" error={error} onRetry={refetch} />
  ) : !plan || !colors || isPlaceholderData ? (
    <Loading label="Planning" />
  ) : (
    <PlanPanel
      plan={plan}
      colors={colors}
      subset={subset}
      flow={flow}
      onSubset={(si) => setQuery({ si })}
      onFlow={(chosen) => setQuery({ flow: chosen })}
      onHover={setHighlight}
      onShow={(elements) => {
        setHighlight(elements);
        canvas.current?.fit(elements);
      }}
    />
  );
  return (
    <Workspace toolbar={<PlanToolbar />} panelLabel="The plan" panel={panel}>
      <TopologyCanvas
        {...drawing?.props}
        ref={canvas}
        document={document}
        label="Subsets"
        viewKey={id}
        highlight={highlight}
        describe={describe}
        onPick={pick}
      >
        {!!drawing?.legend.length && <Legend items={drawing.legend} />}
      </TopologyCanvas>
    </Workspace>
  );
}
