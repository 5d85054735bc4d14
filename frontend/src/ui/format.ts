/** A number for people: thousands separated, with at most `digits` decimals. */
export function formatNumber(value: number, digits = 2): string {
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
