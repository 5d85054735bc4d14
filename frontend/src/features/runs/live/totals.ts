import type { Stats } from "../stream/messages";

export interface ReceiverTotal {
  node: string;
  received: number;
  lost: number;
  /** The rate in the last window. */
  gbps: number;
  /** The mean over the packets received. */
  latencyUs?: number;
}

/** Adds up windows for each receiver of a flow. */
export function totalsOf(
  windows: readonly Stats[],
  flow: number,
  receivers: readonly string[],
): ReceiverTotal[] {
  const columns = windows.flatMap(({ flows }) => flows[flow] ?? []);
  return receivers.map((node, index) => {
    let [received, lost, delayUs] = [0, 0, 0];
    for (const column of columns) {
      const count = column.received[index] ?? 0;
      received += count;
      lost += column.lost[index] ?? 0;
      delayUs += count * (column.latencyUs[index] ?? 0);
    }
    return {
      node,
      received,
      lost,
      gbps: columns.at(-1)?.gbps[index] ?? 0,
      latencyUs: received > 0 ? delayUs / received : undefined,
    };
  });
}
