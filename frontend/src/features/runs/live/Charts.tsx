import { Mark } from "../../../canvas/Legend";
import type { Line } from "../../../charts/LiveChart";
import type { Player } from "../playback/Player";
import type { Source } from "./lines";
import classes from "./live.module.css";
import { MeasureChart } from "./MeasureChart";
import { LATENCY, LOSS, RECIRCULATION, THROUGHPUT } from "./measures";

interface ChartsProps {
  player: Player;
  /** The lines that the key names. */
  named: readonly Line[];
  receivers: readonly Source[];
  switches: readonly Source[];
}

/** The four live charts under their key. */
export function Charts({ player, named, receivers, switches }: ChartsProps) {
  return (
    <>
      <ul className={classes.key} aria-label="Lines">
        {named.map(({ label, color, dashed }) => (
          <li key={label}>
            <Mark mark={dashed ? "dashed" : "line"} color={color} />
            {label}
          </li>
        ))}
      </ul>
      {[THROUGHPUT, LOSS, LATENCY].map((measure) => (
        <MeasureChart key={measure.title} player={player} measure={measure} sources={receivers} />
      ))}
      <MeasureChart player={player} measure={RECIRCULATION} sources={switches} />
    </>
  );
}
