import type { Schema } from "../../../lab/useSchema";
import { formatNumber } from "../../../ui/format";

/** What a typed text means, or why it means nothing. An absent value leaves the key to its default. */
export type Reading = { value: unknown } | { error: string };

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function readValue(text: string, schema: Schema, required: boolean): Reading {
  const trimmed = text.trim();
  if (trimmed === "") return required ? { error: "This cannot be empty." } : { value: undefined };
  if (schema.type === "number" || schema.type === "integer") return readNumber(trimmed, schema);
  if (schema.type !== "array") return { value: trimmed };
  const items = trimmed
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((item) => readNumber(item, schema.items ?? {}));
  return (
    items.find((item) => "error" in item) ?? {
      value: items.flatMap((item) => ("value" in item ? [item.value] : [])),
    }
  );
}

function readNumber(text: string, { type, minimum = -Infinity, maximum = Infinity }: Schema): Reading {
  if (!NUMBER.test(text)) return { error: "Give a number, such as 1500 or 2.5." };
  const value = Number(text);
  if (type === "integer" && !Number.isInteger(value)) return { error: "Give a whole number." };
  if (value < minimum) return { error: `The least is ${formatNumber(minimum, 12)}.` };
  return value > maximum ? { error: `The most is ${formatNumber(maximum, 12)}.` } : { value };
}

export function writeValue(value: unknown): string {
  return Array.isArray(value) ? value.join(", ") : String(value ?? "");
}
