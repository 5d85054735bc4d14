import { useEffect, useState, useSyncExternalStore } from "react";
import { useSearchParams } from "react-router";
import { socketUrl } from "../../../api/client";
import type { Message } from "../stream/messages";
import { openStream } from "../stream/openStream";
import { Recording } from "../stream/Recording";
import { Playback } from "./Playback";

const TICK_MS = 125;
/** A tab that was hidden takes up where it was left. */
const LONGEST_FRAME_MS = 250;

/**
 * Streams runs into recordings and moves their clock. A message costs a push onto a list; whoever shows
 * something looks at the recordings on each tick, eight times a second, and packets on each frame.
 */
export class Player {
  readonly playback: Playback;
  private readonly listeners = new Set<() => void>();
  private frame = 0;
  private lastFrame = 0;
  private lastTick = 0;

  constructor(
    private readonly runIds: readonly string[],
    live: boolean,
  ) {
    this.playback = new Playback(
      runIds.map(() => new Recording()),
      live,
    );
  }

  /** Opens the streams, and returns the function that closes them. */
  connect(): () => void {
    const stops = this.playback.recordings.map((recording, index) =>
      openStream<Message>(
        (after) => new WebSocket(socketUrl(`/api/v1/runs/${this.runIds[index]}/stream?after=${after}`)),
        {
          message: (message) => recording.add(message),
          connection: (state) => {
            recording.connection = state;
          },
        },
        recording.heard,
      ),
    );
    this.wake();
    return () => {
      for (const stop of stops) stop();
      cancelAnimationFrame(this.frame);
      this.frame = 0;
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Changes the clock, and shows the effect at once. */
  change(edit: (playback: Playback) => void): void {
    edit(this.playback);
    this.tick();
    this.wake();
  }

  private wake(): void {
    if (this.frame) return;
    this.lastFrame = performance.now();
    this.frame = requestAnimationFrame(this.step);
  }

  private tick(): void {
    this.lastTick = performance.now();
    for (const listener of this.listeners) listener();
  }

  private readonly step = (): void => {
    const { playback } = this;
    const now = performance.now();
    playback.advance(Math.min(now - this.lastFrame, LONGEST_FRAME_MS));
    this.lastFrame = now;
    const resting = playback.finished || (playback.ended && !playback.playing);
    this.frame = resting ? 0 : requestAnimationFrame(this.step);
    if (resting || now - this.lastTick >= TICK_MS) this.tick();
  };
}

/**
 * A player for as long as the component lives. Give the component the runs as its key. It starts held at the
 * microsecond that the address gives as `at`, if any.
 */
export function usePlayer(runIds: readonly string[], live = false): Player {
  const [query] = useSearchParams();
  const [player] = useState(() => {
    const made = new Player(runIds, live);
    const atUs = Number(query.get("at"));
    if (atUs > 0) made.playback.hold(atUs);
    return made;
  });
  useEffect(() => player.connect(), [player]);
  return player;
}

/** Renders again when a tick changes what `read` gives, which must be a plain value or an unchanged object. */
export function usePlayed<Value>(player: Player, read: (playback: Playback) => Value): Value {
  return useSyncExternalStore(player.subscribe, () => read(player.playback));
}
