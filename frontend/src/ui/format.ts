/** Whether so many decimals would round away most of a number that is more than a rounding error. */
export function isTiny(value: number, digits: number): boolean {
  return digits > 0 && Math.abs(value) > 1e-9 && Math.abs(value) < 10 ** (1 - digits);
}

/** A number for people: thousands separated, with at most `digits` decimals, or two digits if it is tiny. */
export function formatNumber(value: number, digits = 2): string {
  if (isTiny(value, digits)) return value.toLocaleString("en-US", { maximumSignificantDigits: 2 });
  return value.toLocaleString("en-US", { maximumFractionDigits: digits });
}

/** Such as "1 node" and "1,200 nodes". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** A keyword of the API as words: "no-backup" gives "No backup". */
export function sentenceCase(keyword: string): string {
  const words = keyword.replaceAll("-", " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
