import type { Element } from "../../../canvas/types";
import type { Names } from "../../../lab/options";
import type { Player } from "../playback/Player";
import type { Start } from "../stream/messages";
import type { Recording } from "../stream/Recording";

/** What the tabs beside a run's canvas share. */
export interface Watched {
  player: Player;
  recording: Recording;
  start: Start;
  /** The index of the flow that is shown. */
  flow: number;
  names: Names;
  picked: Element | null;
  pick: (element: Element | null) => void;
}
