/** Text is not measured, so that a layout is the same on every machine. This errs on the wide side. */
export const LETTER = 6.4;

export function shorten(text: string, width: number): string {
  const [letters, most] = [[...text], Math.floor(width / LETTER)];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** Breaks text between words. A word that is wider than `width` has a line to itself. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length * LETTER <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
