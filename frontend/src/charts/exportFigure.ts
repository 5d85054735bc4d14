import { PALETTES } from "../ui/palette";

const PNG_SCALE = 4;

/** Returns a figure as an SVG file of its own: black on white, whatever the page's theme. */
export function figureToSvg(figure: SVGSVGElement, description: string): string {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const { width, height } = figure.viewBox.baseVal;
  copy.removeAttribute("style");
  copy.setAttribute("width", String(width));
  copy.setAttribute("height", String(height));
  copy.setAttribute("color", "#000");
  copy.querySelector("[data-paper]")?.setAttribute("fill", "#fff");
  for (const paint of ["fill", "stroke"]) {
    for (const element of copy.querySelectorAll(`[${paint}]`)) {
      const light = PALETTES.light.series[PALETTES.dark.series.indexOf(element.getAttribute(paint) ?? "")];
      if (light) element.setAttribute(paint, light);
    }
  }
  const desc = document.createElementNS(copy.namespaceURI, "desc");
  desc.textContent = description;
  copy.prepend(desc);
  // A label may hold control characters, which XML cannot.
  return new XMLSerializer().serializeToString(copy).replace(/(?![\t\n\r])\p{Cc}/gu, "");
}

/** Returns such a file as a PNG, fine enough for print. */
export async function figureToPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = image.width * PNG_SCALE;
  canvas.height = image.height * PNG_SCALE;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not draw the figure.")),
    ),
  );
}
