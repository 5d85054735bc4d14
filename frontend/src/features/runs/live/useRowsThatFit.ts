import { useViewportSize } from "@mantine/hooks";

const ROW_PX = 33;
const FEWEST = 6;

/** How many rows of a table the window has room for, when `takenPx` of its height are in other use. */
export function useRowsThatFit(takenPx: number): number {
  return Math.max(FEWEST, Math.floor((useViewportSize().height - takenPx) / ROW_PX));
}
