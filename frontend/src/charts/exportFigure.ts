const PNG_SCALE = 4;

/** Returns a figure as an SVG file of its own: black on white, whatever the page's theme. */
export function figureToSvg(figure: SVGSVGElement): string {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const { width, height } = figure.viewBox.baseVal;
  copy.removeAttribute("style");
  copy.setAttribute("width", String(width));
  copy.setAttribute("height", String(height));
  copy.setAttribute("color", "#000");
  copy.querySelector("[data-paper]")?.setAttribute("fill", "#fff");
  // A label may hold control characters, which XML cannot.
  return new XMLSerializer().serializeToString(copy).replace(/(?![\t\n\r])\p{Cc}/gu, "");
}

/** Returns the same picture as a PNG, fine enough for print. */
export async function figureToPng(figure: SVGSVGElement): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(figureToSvg(figure))}`;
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
