import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Locator, Page } from "@playwright/test";
import type { Api } from "./Api";

/** Drops a file on the page, as from a file manager. */
export async function dropFile(page: Page, path: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [basename(path), readFileSync(path, "utf8")] as const,
  );
  await page.dispatchEvent("body", "dragover", { dataTransfer });
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

/** Presses a button that saves a file, and returns the file's content. */
export async function saved(button: Locator): Promise<Buffer> {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

/** Runs a lab to its end, and returns the run's id. */
export async function finishedRun(
  api: Api,
  lab: string,
  request: object = { kind: "simulate" },
): Promise<string> {
  const { id } = await api.call<{ id: string }>("POST", `/labs/${lab}/runs`, request);
  await api.call("GET", `/runs/${id}?waitSeconds=60`);
  return id;
}

/** The sum of the places of the pixels that have a packet's colour in the light theme; 0 with no packet. */
export function packetPixels(surface: Locator): Promise<number> {
  return surface
    .locator("canvas")
    .last()
    .evaluate((canvas: HTMLCanvasElement) => {
      const data = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
      let sum = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (data[at] === 0xff && data[at + 1] === 0xc2 && data[at + 2] === 0x47 && data[at + 3] === 0xff)
          sum += at;
      }
      return sum;
    });
}

/** How many windows a live chart shows. */
export async function windowsIn(page: Page, measure: string): Promise<number> {
  const label = await page.getByRole("img", { name: `${measure} over time` }).getAttribute("aria-label");
  return Number(/(\d+) windows/.exec(label ?? "")?.[1]);
}
