import { Select, SimpleGrid } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../../../api/client";
import { FigureCard } from "../../../charts/FigureCard";
import type { Names } from "../../../lab/options";
import { type Column, DataTable } from "../../../ui/DataTable";
import { formatNumber, plural } from "../../../ui/format";
import { Panel } from "../../../ui/Page";
import { ExportButton } from "../ExportButton";
import type { Run } from "../runs";
import { histogramFigure } from "./histogram";

type Receiver = Schemas["ReceiverResult"];

/** A flow's receivers, and the histograms of all of them or of one. */
export function Receivers({ run, flows, names }: { run: Run; flows: Schemas["FlowResult"][]; names: Names }) {
  const [flowId, setFlowId] = useState<string | null>(null);
  const [node, setNode] = useState<string>();
  const flow = flows.find(({ id }) => id === flowId) ?? flows[0];
  if (!flow) return null;
  const separate = flow.receivers.some(({ latencyHistogram }) => latencyHistogram);
  const picked = flow.receivers.find((receiver) => receiver.node === node);
  const { latencyHistogram, interArrivalHistogram } = picked ?? flow;
  const whose = picked ? names.node(picked.node) : "all receivers";
  const columns: Column<Receiver>[] = [
    { title: "Receiver", value: (receiver) => names.node(receiver.node) },
    { title: "Gbit/s", digits: 2, value: ({ gbps }) => gbps },
    { title: "Layer-2 Gbit/s", digits: 2, value: ({ layer2Gbps }) => layer2Gbps },
    { title: "Received", value: ({ received }) => received },
    { title: "Lost", value: ({ lost }) => lost },
    { title: "Duplicates", value: ({ duplicates }) => duplicates },
    { title: "Reordered", value: ({ reordered }) => reordered },
    { title: "Mean latency (µs)", digits: 2, value: ({ latency }) => latency?.meanUs },
    { title: "Highest (µs)", digits: 2, value: ({ latency }) => latency?.maxUs },
    { title: "Longest gap (µs)", digits: 2, value: ({ longestGapUs }) => longestGapUs },
  ];
  return (
    <>
      <Panel
        title="Receivers"
        about={`Flow ${flow.id} sent ${plural(flow.sent, "packet")} at ${formatNumber(flow.gbps)} Gbit/s.${separate ? " Pick a receiver for its own histograms." : ""}`}
        action={
          <>
            {flows.length > 1 && (
              <Select
                size="xs"
                aria-label="Flow"
                searchable
                limit={200}
                allowDeselect={false}
                data={flows.map(({ id }) => id)}
                value={flow.id}
                onChange={setFlowId}
              />
            )}
            <ExportButton run={run} table="receivers" />
          </>
        }
      >
        <DataTable
          label="Receivers"
          size={10}
          rows={flow.receivers}
          columns={columns}
          rowKey={(receiver) => receiver.node}
          selected={node}
          onSelect={
            separate ? (receiver) => setNode(receiver.node === node ? undefined : receiver.node) : undefined
          }
        />
      </Panel>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {latencyHistogram && <FigureCard {...histogramFigure("Latency", whose, latencyHistogram)} />}
        {interArrivalHistogram && (
          <FigureCard {...histogramFigure("Inter-arrival time", whose, interArrivalHistogram)} />
        )}
      </SimpleGrid>
    </>
  );
}
