import { Text } from "@mantine/core";
import { useMemo } from "react";
import { Mark } from "../../../canvas/Legend";
import type { Line } from "../../../charts/LiveChart";
import { formatTime } from "../../../charts/time";
import { formatNumber, plural } from "../../../ui/format";
import { type Palette, seriesColor, usePalette } from "../../../ui/palette";
import { usePlayed } from "../playback/Player";
import classes from "./live.module.css";
import { MeasureChart, type Source } from "./MeasureChart";
import { highest, LATENCY, LOSS, lowest, mean, one, RECIRCULATION, THROUGHPUT } from "./measures";
import type { Watched } from "./watched";

/** With more receivers than this, their lines would be a blur, and slow. */
const MOST_LINES = 64;

/** The lines for a flow's receivers, and those among them that the key names. */
function receiverLines(
  receivers: readonly string[],
  picked: string | undefined,
  name: (id: string) => string,
  palette: Palette,
) {
  if (receivers.length <= palette.series.length) {
    const lines = receivers.map((id, index) => ({
      label: name(id),
      color: seriesColor(palette, index),
      width: id === picked ? 3 : 1.5,
      pick: one(index),
    }));
    return { lines, key: lines };
  }
  const index = picked === undefined ? -1 : receivers.indexOf(picked);
  const own =
    picked && index >= 0
      ? [{ label: name(picked), color: palette.source, width: 2.5, pick: one(index) }]
      : [];
  if (receivers.length <= MOST_LINES) {
    const each = receivers.map((id, at) => ({
      label: name(id),
      color: `${palette.accent}99`,
      width: 1,
      pick: one(at),
    }));
    return {
      lines: [...each, ...own],
      key: [{ label: `Each of ${receivers.length} receivers`, color: palette.accent }, ...own],
    };
  }
  const lines = [
    { label: "Highest", color: palette.dimmed, width: 1, pick: highest },
    { label: "Lowest", color: palette.dimmed, width: 1, dashed: true, pick: lowest },
    {
      label: `Mean of ${formatNumber(receivers.length)} receivers`,
      color: palette.accent,
      width: 2,
      pick: mean,
    },
    ...own,
  ];
  return { lines, key: lines };
}

export function Key({ lines }: { lines: readonly Line[] }) {
  return (
    <ul className={classes.key} aria-label="Lines">
      {lines.map(({ label, color, dashed }) => (
        <li key={label}>
          <Mark mark={dashed ? "dashed" : "line"} color={color} />
          {label}
        </li>
      ))}
    </ul>
  );
}

export function ChartsTab({ watched }: { watched: Watched }) {
  const { player, recording, start, flow, names, picked } = watched;
  const palette = usePalette();
  const node = picked?.kind === "node" ? picked.id : undefined;
  const { receivers, switches, key } = useMemo(() => {
    const { lines, key } = receiverLines(start.flows[flow]?.receivers ?? [], node, names.node, palette);
    const switchLines: Source["lines"] = [
      { label: "Busiest switch", color: palette.dimmed, pick: highest },
      ...(node
        ? [{ label: names.node(node), color: palette.source, pick: one(start.nodes.indexOf(node)) }]
        : []),
    ];
    return {
      key,
      receivers: [{ recording, flow, lines }],
      switches: [{ recording, flow, lines: switchLines }],
    };
  }, [recording, start, flow, node, names, palette]);
  return (
    <>
      <Key lines={key} />
      {[THROUGHPUT, LOSS, LATENCY].map((measure) => (
        <MeasureChart key={measure.title} player={player} measure={measure} sources={receivers} />
      ))}
      <MeasureChart player={player} measure={RECIRCULATION} sources={switches} />
      <Sampling watched={watched} />
    </>
  );
}

function Sampling({ watched: { player, recording, start } }: { watched: Watched }) {
  const count = usePlayed(player, ({ nowUs }) => recording.windowsBy(nowUs));
  const windows = recording.windows.slice(0, count);
  const sent = windows.flatMap(({ flows }) => flows).reduce((sum, flow) => sum + flow.sent, 0);
  const untraced = windows.reduce((sum, window) => sum + window.untraced, 0);
  return (
    <Text size="xs" c="dimmed" mih="3lh">
      The charts count all {plural(sent, "packet")} sent so far, in windows of {formatTime(start.windowUs)}.
      The sampling traced {formatNumber(sent - untraced)} and left out {formatNumber(untraced)}. The canvas
      shows some of those traced, slowed where they would be too quick to see.
    </Text>
  );
}
