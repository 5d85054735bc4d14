import type { TopologyCanvasProps } from "./types";

export function TopologyCanvas({ children }: TopologyCanvasProps) {
  return <div>{children}</div>;
}
