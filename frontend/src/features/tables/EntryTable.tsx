import { Text } from "@mantine/core";
import type { Schemas } from "../../api/client";
import { wordFor } from "../../lab/words";
import { type Column, DataTable } from "../../ui/DataTable";
import { formatNumber } from "../../ui/format";

export type Entry = Schemas["TableEntry"];

const PURPOSES: Record<Schemas["Table"]["name"], string> = {
  ip: "Starts a flow on its way at the source, and forwards IP tunnels.",
  mpls: "Forwards tunnels by their label, and ends them.",
  mept: "The MPLS egress protection table: where a tunnel goes when its port is down.",
  bift: "The bit index forwarding table: what each of this switch's bits makes it do.",
  btaft: "The adjacency FRR table: the masks that take a copy round a failure.",
  "s-btaft":
    "The masks with which this switch stands in for a failed node, for each combination of that node's bits.",
};

/** Bit positions, with runs drawn together, such as "1–4, 9". */
export function ranges(bits: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const bit of bits) {
    const last = runs.at(-1);
    if (last && last[1] === bit - 1) last[1] = bit;
    else runs.push([bit, bit]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(", ");
}

interface Props {
  table: Schemas["Table"];
  selected: Entry | undefined;
  onSelect: (entry: Entry) => void;
}

export function EntryTable({ table: { name, match, size, entries }, selected, onSelect }: Props) {
  const masks = (["reset", "add"] as const).filter((mask) => entries.some((entry) => entry[mask].length > 0));
  const columns: Column<Entry>[] = [
    { title: "Match", value: ({ key }) => key },
    { title: "Action", value: ({ action }) => action },
    ...masks.map((mask) => ({
      title: mask === "add" ? "Adds bits" : "Clears bits",
      value: (entry: Entry) => ranges(entry[mask]),
    })),
  ];
  const places = new Map(entries.map((entry, place) => [entry, String(place)]));
  return (
    <>
      <Text size="xs" c="dimmed">
        {PURPOSES[name]} Match: {match}. Click an entry to see what it touches.
        {size > entries.length &&
          ` The modelled chip holds ${formatNumber(size)} entries, of which ${formatNumber(entries.length)} are listed.`}
      </Text>
      {entries.length === 0 ? (
        <Text size="sm">This switch has no entries here.</Text>
      ) : (
        <DataTable
          label={`${wordFor(name)} entries`}
          rows={entries}
          columns={columns}
          size={25}
          rowKey={(entry) => places.get(entry) ?? ""}
          selected={selected && places.get(selected)}
          onSelect={onSelect}
        />
      )}
    </>
  );
}
