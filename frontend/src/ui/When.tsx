const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
];
const MONTH_MS = 30 * 86_400_000;

function inWords(date: Date): string {
  const ahead = date.getTime() - Date.now();
  if (Math.abs(ahead) > MONTH_MS) return date.toLocaleDateString("en", { dateStyle: "medium" });
  const [unit, length] = UNITS.find(([, ms]) => Math.abs(ahead) >= ms) ?? [];
  if (!unit || !length) return "just now";
  return new Intl.RelativeTimeFormat("en").format(Math.round(ahead / length), unit);
}

/** A moment, such as "5 minutes ago", with the exact time on hover. */
export function When({ time, otherwise = "never" }: { time?: string | null; otherwise?: string }) {
  if (!time) return otherwise;
  const date = new Date(time);
  return (
    <time dateTime={time} title={date.toLocaleString()} style={{ whiteSpace: "nowrap" }}>
      {inWords(date)}
    </time>
  );
}
