import type { Recording } from "../stream/Recording";

/** A whole run plays in this time at normal speed, however long it took to simulate. */
export const PLAY_MS = 12_000;
/** The clock closes in on the head of a stream that is still growing, so that it does not move in jerks. */
const FOLLOW_MS = 400;

/**
 * The clock by which one or more recordings are shown. A simulation mostly ends before anyone could look,
 * so it is shown from its start at a speed for people. A live clock stays at the stream's head instead.
 */
export class Playback {
  nowUs = 0;
  playing = true;
  speed = 1;
  /** How often the clock has been moved by hand. */
  seeks = 0;
  /** A time to stand at, as soon as the streams have reached it. */
  private heldUs: number | undefined;

  constructor(
    readonly recordings: readonly Recording[],
    public live = false,
  ) {}

  get lengthUs(): number {
    return Math.max(...this.recordings.map(({ lengthUs }) => lengthUs));
  }

  get ended(): boolean {
    return this.recordings.every(({ ended }) => ended);
  }

  get finished(): boolean {
    return this.ended && this.nowUs >= this.lengthUs;
  }

  /** The latest time that every recording can show. */
  get headUs(): number {
    return Math.min(
      this.lengthUs,
      ...this.recordings.map(({ ended, headUs }) => (ended ? Infinity : headUs)),
    );
  }

  advance(elapsedMs: number): void {
    if (this.heldUs !== undefined) this.nowUs = Math.min(this.heldUs, this.headUs);
    if (!this.playing) return;
    const ahead = this.headUs - this.nowUs;
    const steady = (this.lengthUs / PLAY_MS) * this.speed * elapsedMs;
    const following = ahead < this.lengthUs / 2000 ? ahead : ahead * Math.min(1, elapsedMs / FOLLOW_MS);
    const step = this.live ? following : this.ended ? steady : Math.min(steady, following);
    this.nowUs = step >= ahead ? this.headUs : this.nowUs + step;
  }

  /** Stands still at a time, also at one that the streams have yet to tell of. */
  hold(us = this.nowUs): void {
    this.heldUs = us;
    this.live = this.playing = false;
  }

  play(): void {
    if (this.finished) this.seek(0);
    this.heldUs = undefined;
    this.playing = true;
  }

  /** Goes to the head of the stream, and stays there. */
  follow(): void {
    if (!this.live) this.nowUs = this.headUs;
    this.heldUs = undefined;
    this.live = this.playing = true;
  }

  seek(us: number): void {
    this.nowUs = Math.max(0, Math.min(us, this.headUs));
    this.heldUs = undefined;
    this.live = false;
    this.seeks++;
  }
}
