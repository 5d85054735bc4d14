import { useEffect, useRef } from "react";
import uPlot from "uplot";
import { LiveChart } from "../../../charts/LiveChart";
import { usePalette } from "../../../ui/palette";
import type { Player } from "../playback/Player";
import { isFailure } from "../stream/Recording";
import type { Source } from "./lines";
import classes from "./live.module.css";
import { type Measure, readerOf, timeOf } from "./measures";

/** Works out each window's points once. */
function tabulate({ recording, flow, lines }: Source, measure: Measure) {
  const read = readerOf(measure, flow);
  const times: number[] = [];
  const columns = lines.map((): (number | null)[] => []);
  return (count: number): uPlot.AlignedData => {
    for (const window of recording.windows.slice(times.length, count)) {
      const values = read(window);
      times.push(timeOf(measure, window));
      for (const [index, { pick }] of lines.entries()) columns[index]?.push(pick(values));
    }
    return [times.slice(0, count), ...columns.map((column) => column.slice(0, count))];
  };
}

interface MeasureChartProps {
  player: Player;
  measure: Measure;
  /** A new list makes a new chart, so memoise it. */
  sources: readonly Source[];
}

/** One measure up to the playback's time, with failures and restorations marked. */
export function MeasureChart({ player, measure, sources }: MeasureChartProps) {
  const palette = usePalette();
  const host = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const lines = sources.flatMap((source) => source.lines);
    const chart = new LiveChart(element, {
      lines,
      palette,
      format: measure.format,
      formatTick: measure.formatTick,
      onPoint: (text) => readout.current?.replaceChildren(text || measure.note),
    });
    const tables = sources.map((source) => tabulate(source, measure));
    let shown = "";
    const update = () => {
      const { nowUs, lengthUs } = player.playback;
      const counts = sources.map(({ recording }) => recording.windowsBy(nowUs));
      const changes = sources.flatMap(({ recording }) => recording.changesBy(nowUs));
      const state = [counts, changes.length, lengthUs].join();
      if (state === shown) return;
      shown = state;
      chart.show({
        columns: uPlot.join(tables.map((table, index) => table(counts[index] ?? 0))),
        untilUs: lengthUs || 1,
        markers: changes.map((change) => ({ atUs: change.atUs, failure: isFailure(change) })),
      });
      element.ariaLabel = `${measure.title} over time: ${lines.length} lines, ${Math.max(...counts)} windows`;
    };
    update();
    const unsubscribe = player.subscribe(update);
    return () => {
      unsubscribe();
      chart.destroy();
    };
  }, [player, measure, sources, palette]);

  return (
    <div className={classes.chart}>
      <div className={classes.chartHead}>
        <b>{measure.title}</b>
        <span ref={readout}>{measure.note}</span>
      </div>
      <div ref={host} role="img" aria-label={measure.title} className={classes.plot} />
    </div>
  );
}
