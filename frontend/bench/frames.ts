import type { Locator } from "@playwright/test";

export type Motion = "still" | "pan" | "zoom" | "hover" | "drag";

const FRAME_MS = 1000 / 60;
const SECONDS = 4;

/**
 * Gives a canvas one mouse event in each frame, and returns the milliseconds between frames. The events are
 * made in the page, since a round trip for each would set the pace.
 */
async function intervals(surface: Locator, motion: Motion): Promise<number[]> {
  const { mouse } = surface.page();
  const box = await surface.boundingBox();
  if (!box) throw new Error("The canvas is not shown.");
  // A pan starts near an edge, where no node is. A drag takes the node in the middle.
  const start = { x: box.x + (motion === "pan" ? 12 : box.width / 2), y: box.y + box.height / 2 };
  await mouse.move(start.x, start.y);
  if (motion === "pan" || motion === "drag") await mouse.down();
  const { times, views } = await surface.evaluate(
    async (host, { motion, start, seconds }) => {
      const [times, views] = [[] as number[], new Set<string>()];
      const began = await new Promise<number>(requestAnimationFrame);
      for (let last = began; last - began < 1000 * seconds; ) {
        const turn = (2 * Math.PI * (last - began)) / 2000;
        // A pan goes further than the picture reaches, so that the network must be drawn anew on the way.
        const across = motion === "pan" ? 300 * (1 - Math.cos(turn)) : 250 * Math.sin(turn);
        const at = { clientX: start.x + across, clientY: start.y + 120 * Math.sin(2 * turn) };
        const common = { bubbles: true, cancelable: true, view: window };
        if (motion === "pan") host.dispatchEvent(new MouseEvent("mousemove", { ...common, ...at }));
        if (motion === "hover" || motion === "drag")
          host.dispatchEvent(new PointerEvent("pointermove", { ...common, ...at }));
        if (motion === "zoom") {
          const deltaY = -Math.sign(Math.sin(turn)) * 1.2 * (times.at(-1) ?? 0);
          host.dispatchEvent(
            new WheelEvent("wheel", { ...common, clientX: start.x, clientY: start.y, deltaY }),
          );
        }
        const now = await new Promise<number>(requestAnimationFrame);
        times.push(now - last);
        last = now;
        views.add(host.querySelector("canvas")?.style.transform ?? "");
      }
      return { times, views: views.size };
    },
    { motion, start, seconds: SECONDS },
  );
  await mouse.up();
  if ((motion === "pan" || motion === "zoom") && views < 3) throw new Error(`The ${motion} moved nothing.`);
  return times;
}

/** Measures a motion, and prints it as a row of a Markdown table. */
export async function measure(what: string, surface: Locator, motion: Motion): Promise<void> {
  const times = (await intervals(surface, motion)).sort((a, b) => a - b);
  const at = (share: number) => (times[Math.ceil(share * times.length) - 1] ?? Number.NaN).toFixed(0);
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  console.log(
    `| ${what} | ${(1000 / mean).toFixed(0)} | ${at(0.5)} | ${at(0.95)} | ${at(1)} | ${(mean / FRAME_MS).toFixed(2)} |`,
  );
}

export const HEADING =
  "| what | frames a second | median ms | 95th percentile ms | longest ms | mean over 16.7 ms |";
