import { Badge, Group, Select, Text } from "@mantine/core";
import { useState } from "react";
import { HeaderStack } from "../../../bits/HeaderStack";
import { formatTime } from "../../../charts/time";
import type { Elements } from "../../../lab/document";
import { usePlan } from "../../../lab/usePlan";
import { type Column, DataTable } from "../../../ui/DataTable";
import { plural, sentenceCase } from "../../../ui/format";
import { Empty } from "../../../ui/States";
import { usePlayed } from "../playback/Player";
import type { PacketTrace, TimedHop } from "../stream/messages";
import { bitRanges, briefly } from "./hopText";
import { useRowsThatFit } from "./useRowsThatFit";
import type { Watched } from "./watched";

const describe = ({ packet, sentUs, drops }: PacketTrace) =>
  `Packet ${packet}, sent at ${formatTime(sentUs)}${drops.length > 0 ? `, ${plural(drops.length, "drop")}` : ""}`;

interface PacketsTabProps {
  watched: Watched;
  revision: number;
  onHover: (elements: Elements | undefined) => void;
}

/** One traced packet, hop by hop, with the headers that it had on each link. */
export function PacketsTab({ watched, revision, onHover }: PacketsTabProps) {
  const { player, recording, start, flow, names, picked, pick } = watched;
  const plan = usePlan(revision).data;
  const size = useRowsThatFit(600);
  const [packet, setPacket] = useState<string | null>(null);
  const [chosen, setChosen] = useState<TimedHop>();
  // Until one is chosen, the packet is of the playback's time, but it does not change while that moves.
  const [openedUs] = useState(player.playback.nowUs);
  const heldUs = usePlayed(player, ({ playing, nowUs }) => (playing ? undefined : nowUs));
  usePlayed(player, () => recording.traces.length);
  const traces = recording.traces.filter((trace) => trace.flow === start.flows[flow]?.id);
  const trace =
    traces.find((candidate) => String(candidate.packet) === packet) ??
    traces.findLast(({ sentUs }) => sentUs <= (heldUs ?? openedUs)) ??
    traces[0];
  if (!trace) {
    return (
      <Empty title={recording.ended ? "No packet of this flow was traced" : "No packet is traced yet"}>
        A trace comes when the last copy of its packet has ended.
      </Empty>
    );
  }
  const { hops, drops } = trace;
  const fits = (hop: TimedHop) => !picked || picked.id === (picked.kind === "link" ? hop.link : hop.to);
  const hop = hops.find((candidate) => candidate === chosen && fits(candidate)) ?? hops.find(fits);
  const before = hop && hops.findLast(({ to, arriveUs }) => to === hop.from && arriveUs <= hop.departUs);
  const bits = hop?.headers.find((header) => header.bits)?.bits;
  const way = ({ from, to }: TimedHop) => `${names.node(from)} → ${names.node(to)}`;
  const keyOf = (of: TimedHop) => `${of.link} ${of.from} ${of.departUs}`;
  const columns: Column<TimedHop>[] = [
    { title: "Hop", value: way },
    { title: "Outer header", value: briefly },
    {
      title: "Leaves after",
      value: ({ departUs }) => departUs,
      render: ({ departUs }) => formatTime(departUs - trace.sentUs),
    },
  ];

  return (
    <>
      <Select
        size="xs"
        aria-label="Traced packet"
        searchable
        allowDeselect={false}
        limit={300}
        data={traces.map((option) => ({ value: String(option.packet), label: describe(option) }))}
        value={String(trace.packet)}
        onChange={setPacket}
      />
      <Group gap={6}>
        <Badge color="gray">{plural(hops.length, "hop")}</Badge>
        <Badge>{plural(trace.deliveries.length, "delivery", "deliveries")}</Badge>
        {[...new Set(drops.map(({ node, reason }) => `${sentenceCase(reason)} at ${names.node(node)}`))]
          .slice(0, 5)
          .map((text) => (
            <Badge key={text} color="red">
              {text}
            </Badge>
          ))}
      </Group>
      <Text size="sm" fw={600} style={{ overflowWrap: "anywhere" }}>
        {hop
          ? way(hop)
          : `No hop of this packet ${picked?.kind === "link" ? "crosses this link" : "leads here"}`}
      </Text>
      {hop && <HeaderStack headers={hop.headers} before={before?.headers} plan={plan} onHover={onHover} />}
      {hop && bits && bits.length > 0 && (
        <Text size="xs" c="dimmed">
          {hop.headers.length > 1 ? "Outermost BitString" : "BitString"}: {bitRanges(bits)}
        </Text>
      )}
      <DataTable
        label="Hops"
        size={size}
        rows={hops}
        columns={columns}
        rowKey={keyOf}
        selected={hop && keyOf(hop)}
        onSelect={(next) => {
          setChosen(next);
          pick({ kind: "link", id: next.link });
        }}
      />
    </>
  );
}
