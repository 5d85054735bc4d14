import type { Recording } from "../stream/Recording";

/** The load on each link's busier direction, as a share of the link's rate. */
export class LinkLoads {
  private peaks: number[] = [];
  private read = 0;

  constructor(private readonly recording: Recording) {}

  /** The shares in the last of the first `count` windows, in the order of the start message. */
  in(count: number): number[] {
    const gbps = this.recording.windows[count - 1]?.linkGbps ?? [];
    return (this.recording.start?.links ?? []).map(
      (link, index) => Math.max(gbps[2 * index] ?? 0, gbps[2 * index + 1] ?? 0) / link.gbps,
    );
  }

  /** The highest shares in the first `count` windows. */
  peakIn(count: number): number[] {
    if (count < this.read) [this.peaks, this.read] = [[], 0];
    while (this.read < count) {
      this.peaks = this.in(++this.read).map((share, index) => Math.max(share, this.peaks[index] ?? 0));
    }
    return this.peaks;
  }
}
