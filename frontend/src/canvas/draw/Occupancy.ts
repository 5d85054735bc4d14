import type { Box } from "../layout/geometry";

export const CELL = 4;

/** Which parts of a canvas are taken, on a coarse grid. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(width: number, height: number) {
    [this.columns, this.rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  take(box: Box): void {
    const { left, top, right, bottom } = this.clip(box);
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) this.cells[row * this.columns + column] = 1;
    }
  }

  /** How many cells of a box are taken. */
  count(box: Box): number {
    const { left, top, right, bottom } = this.clip(box);
    let taken = 0;
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) taken += this.cells[row * this.columns + column] ?? 0;
    }
    return taken;
  }

  private clip({ left, top, right, bottom }: Box): Box {
    return {
      left: Math.max(0, Math.round(left / CELL)),
      top: Math.max(0, Math.round(top / CELL)),
      right: Math.min(this.columns, Math.round(right / CELL)),
      bottom: Math.min(this.rows, Math.round(bottom / CELL)),
    };
  }
}
