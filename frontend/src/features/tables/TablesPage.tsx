import { Box, Stack, Tabs, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { api, body, type Schemas } from "../../api/client";
import { fileStem } from "../../api/files";
import { BitMeanings } from "../../bits/meanings";
import { Drawing } from "../../canvas/Drawing";
import { Legend } from "../../canvas/Legend";
import { TopologyCanvas } from "../../canvas/TopologyCanvas";
import { useLab } from "../../lab/LabContext";
import { Needs } from "../../lab/Needs";
import { namesOf } from "../../lab/options";
import { usePlan } from "../../lab/usePlan";
import { wordFor } from "../../lab/words";
import { Choice } from "../../ui/Choice";
import { DataTable } from "../../ui/DataTable";
import { DownloadButton } from "../../ui/DownloadButton";
import { download } from "../../ui/download";
import { formatNumber } from "../../ui/format";
import { usePalette } from "../../ui/palette";
import { Loaded } from "../../ui/States";
import { useQueryState } from "../../ui/useQueryState";
import { Workspace } from "../../ui/Workspace";
import { type Entry, EntryTable } from "./EntryTable";

export default function TablesPage() {
  const { document } = useLab();
  const [query] = useQueryState();
  const node = query.get("node") ?? document.flows?.[0]?.source ?? document.topology.nodes?.[0]?.id;
  if (node === undefined)
    return <Needs what="nodes">Each node is a switch, whose table entries show here.</Needs>;
  return <SwitchView node={node} />;
}

function SwitchView({ node }: { node: string }) {
  const { id, revision, document } = useLab();
  const palette = usePalette();
  const [query, setQuery] = useQueryState();
  const [chosen, setChosen] = useState<Entry>();
  const params = { path: { id }, query: { node, revision } };
  const tables = useQuery({
    queryKey: ["tables", params],
    queryFn: ({ signal }) => body(api.GET("/api/v1/labs/{id}/tables", { params, signal })),
    staleTime: Number.POSITIVE_INFINITY,
  });
  const plan = usePlan().data;
  const entry = tables.data?.tables.some(({ entries }) => chosen && entries.includes(chosen))
    ? chosen
    : undefined;

  const drawing = useMemo(() => {
    const result = new Drawing(entry && palette.faint);
    if (entry) {
      const meanings = new BitMeanings(plan, entry.si);
      const layers = [
        { label: "Cleared", color: palette.node, elements: meanings.elements(entry.reset), dashed: true },
        { label: "Added", color: palette.repair, elements: meanings.elements(entry.add), dashed: false },
        { label: "Matched", color: palette.accent, elements: meanings.elements(entry.bits), dashed: false },
        {
          label: "Port",
          color: palette.source,
          elements: { links: [entry.link ?? []].flat(), nodes: [] },
          dashed: false,
        },
      ];
      for (const {
        label,
        color,
        elements: { nodes = [], links = [] },
        dashed,
      } of layers) {
        // The port of a plain BIFT entry is the link that it matches.
        if (label === "Port" && layers[2]?.elements.links?.includes(entry.link ?? "")) continue;
        result.nodes(nodes, { color, hollow: dashed }).links(links, { color, dashed, width: 2.2 });
        result.explain(nodes.length + links.length, label, color, dashed ? "dashed" : "line");
      }
    }
    return result.nodes([node], { color: palette.accent, ring: palette.text, scale: 1.3 });
  }, [node, entry, plan, palette]);

  const show = (next: string) => setQuery({ node: next }, { push: true });
  const save = async () =>
    download(
      `${fileStem(`${document.name} ${node}`)}.tables.json`,
      JSON.stringify(tables.data, null, 2),
      "application/json",
    );
  const toolbar = (
    <>
      <Choice
        label="Switch"
        searchWidth={220}
        options={namesOf(document.topology).nodes}
        value={node}
        onChange={show}
      />
      <Box flex={1} />
      <DownloadButton label="JSON" disabled={!tables.data} save={save} />
    </>
  );
  const panel = (
    <Loaded query={tables} label="Compiling the tables">
      {(data) => (
        <Listing
          key={node}
          data={data}
          wanted={query.get("table")}
          onTable={(table) => setQuery({ table })}
          entry={entry}
          onEntry={setChosen}
        />
      )}
    </Loaded>
  );
  return (
    <Workspace wide="very" toolbar={toolbar} panelLabel="Tables" panel={panel}>
      <TopologyCanvas
        {...drawing.props}
        document={document}
        label="Switches"
        viewKey={id}
        onPick={(element) => element?.kind === "node" && show(element.id)}
      >
        {drawing.legend.length > 0 && <Legend items={drawing.legend} />}
      </TopologyCanvas>
    </Workspace>
  );
}

interface ListingProps {
  data: Schemas["SwitchTables"];
  wanted: string | null;
  onTable: (table: string) => void;
  entry: Entry | undefined;
  onEntry: (entry: Entry | undefined) => void;
}

function Listing({ data: { tables, multicastGroups }, wanted, onTable, entry, onEntry }: ListingProps) {
  const tabs = [
    ...tables.map(({ name, size }) => ({ name, size })),
    { name: "groups", size: multicastGroups.length },
  ];
  const filled = tabs.filter(({ size }) => size > 0);
  const tab =
    tabs.find(({ name }) => name === wanted) ??
    filled.find(({ name }) => name === "bift") ??
    filled[0] ??
    tabs[0];
  const table = tables.find(({ name }) => name === tab?.name);
  return (
    <Tabs value={tab?.name} onChange={(name) => name && onTable(name)}>
      <Tabs.List grow mih={48}>
        {tabs.map(({ name, size }) => (
          <Tabs.Tab key={name} value={name} px={6} fz={13} bdrs={0}>
            {wordFor(name)}{" "}
            <Text span size="xs" c="dimmed">
              {formatNumber(size)}
            </Text>
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={tab?.name} value={tab?.name ?? ""}>
        <Stack p="md" gap="sm">
          {table ? (
            <EntryTable
              table={table}
              selected={entry}
              onSelect={(next) => onEntry(next === entry ? undefined : next)}
            />
          ) : (
            <>
              <Text size="xs" c="dimmed">
                The traffic manager's static multicast groups, which make several copies in one pass.
              </Text>
              <DataTable
                label="Multicast groups"
                rows={multicastGroups}
                rowKey={({ name }) => name}
                columns={[
                  { title: "Group", value: ({ name }) => name },
                  { title: "Copies", value: ({ copies }) => copies.join("; ") },
                ]}
              />
            </>
          )}
        </Stack>
      </Tabs.Panel>
    </Tabs>
  );
}
