import { Text } from "@mantine/core";
import { useReducedMotion } from "@mantine/hooks";
import { useEffect, useMemo, useRef } from "react";
import type { Plan, Trace } from "../../api/types";
import { Legend } from "../../canvas/Legend";
import { TopologyCanvas } from "../../canvas/TopologyCanvas";
import type { CanvasHandle, Element } from "../../canvas/types";
import type { Elements, LabDocument } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { plural } from "../../ui/format";
import { usePalette } from "../../ui/palette";
import { drawTrace, packetsOf } from "./drawTrace";
import { outcomeOf } from "./outcome";
import classes from "./trace.module.css";
import type { Traced } from "./useTrace";

interface Props {
  document: LabDocument;
  plan: Plan | undefined;
  traced: Traced | undefined;
  /** The trace with no failure, against which repairs stand out. */
  normal?: Trace;
  pass?: number;
  caption?: string;
  /** The smaller partner of another canvas, with no controls and no legend. */
  secondary?: boolean;
  highlight: Elements | undefined;
  onPick: (element: Element | null) => void;
  hint: (element: Element) => string | undefined;
}

export function TraceCanvas({
  document,
  plan,
  traced,
  normal,
  pass,
  caption,
  secondary,
  highlight,
  onPick,
  hint,
}: Props) {
  const { id } = useLab();
  const palette = usePalette();
  const still = useReducedMotion(false, { getInitialValueInEffect: false });
  const canvas = useRef<CanvasHandle>(null);
  const outcome = useMemo(() => traced && outcomeOf(document, traced), [document, traced]);
  const drawing = useMemo(
    () => traced && outcome && drawTrace(traced, normal, outcome, pass, palette),
    [traced, normal, outcome, pass, palette],
  );
  useEffect(() => {
    canvas.current?.clearPackets();
    if (traced && !still) canvas.current?.sendPackets(packetsOf(traced.trace, normal, pass, palette));
  }, [traced, normal, pass, palette, still]);

  const describe = (element: Element) => {
    const { kind, id } = element;
    const bits = plan?.subsets.flatMap(({ si, bits }) =>
      bits
        .filter((one) => (kind === "link" ? one.link : one.kind === "decap" && one.node) === id)
        .map(({ bit }) => `SI ${si}, bit ${bit}`),
    );
    const traffic =
      kind === "link"
        ? plural(traced?.trace.hops.filter(({ link }) => link === id).length ?? 0, "transmission")
        : plural(traced?.trace.passes.filter(({ node }) => node === id).length ?? 0, "pass", "passes");
    return (
      <>
        <Text size="xs">{[...new Set(bits), traffic].join(" · ")}</Text>
        <Text size="xs" c="dimmed">
          {hint(element)}
        </Text>
      </>
    );
  };
  return (
    <TopologyCanvas
      {...drawing?.props}
      ref={canvas}
      document={document}
      label={caption ?? "The packet's way"}
      viewKey={id}
      bare={secondary}
      highlight={highlight}
      describe={describe}
      onPick={onPick}
    >
      {caption && (
        <div className={classes.caption} data-below={!secondary || undefined}>
          {caption}
        </div>
      )}
      {drawing && !secondary && <Legend items={drawing.legend} />}
    </TopologyCanvas>
  );
}
