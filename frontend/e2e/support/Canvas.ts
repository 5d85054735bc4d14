import { expect, type Page } from "@playwright/test";
import type { Point } from "../../src/lab/document";

/** How far a tooltip stands from what it points at. */
const TOOLTIP_GAP = 16;

/** The page's topology canvas, or the last of several, worked with the mouse and the keyboard alone. */
export class Canvas {
  constructor(private readonly page: Page) {}

  get surface() {
    return this.page.getByRole("application").last();
  }

  get tooltip() {
    return this.surface.locator("..").getByRole("tooltip");
  }

  /** Searches for a node by its name, which leaves the keyboard's cursor on it. */
  async find(name: string): Promise<void> {
    await this.page.getByRole("combobox", { name: "Find a node" }).last().fill(name);
    const escaped = name.replace(/[^\w ]/g, "\\$&");
    await this.page
      .getByRole("option", { name: new RegExp(`^${escaped}( \\(.*\\))?$`) })
      .first()
      .click();
    await expect(this.tooltip).toContainText(name);
  }

  /** Where a node is on the page, read off the tooltip that points at it. */
  async locate(name: string): Promise<Point> {
    await this.find(name);
    return this.tooltip.evaluate((tip, gap) => {
      const { left, top, right, bottom } = tip.getBoundingClientRect();
      return { x: tip.style.left ? left - gap : right + gap, y: tip.style.top ? top - gap : bottom + gap };
    }, TOOLTIP_GAP);
  }

  async clickNode(name: string): Promise<void> {
    const { x, y } = await this.locate(name);
    await this.page.mouse.click(x, y);
  }

  async clickLink(a: string, b: string): Promise<void> {
    const [from, to] = [await this.locate(a), await this.locate(b)];
    await this.page.mouse.click((from.x + to.x) / 2, (from.y + to.y) / 2);
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 3 });
    await this.page.mouse.up();
  }
}
