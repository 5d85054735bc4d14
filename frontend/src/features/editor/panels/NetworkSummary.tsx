import { Button, Text } from "@mantine/core";
import { useMemo } from "react";
import { type Elements, linksOf, type NamedLink } from "../../../lab/document";
import { useLab } from "../../../lab/LabContext";
import { namesOf } from "../../../lab/options";
import { useDraft } from "../../../lab/useDraft";
import { schemaAt, useSchema } from "../../../lab/useSchema";
import { type Column, DataTable } from "../../../ui/DataTable";
import { formatNumber, plural } from "../../../ui/format";
import { Section } from "../../../ui/Workspace";

/** The network as a whole, while nothing is selected. */
export function NetworkSummary({ onSelect }: { onSelect: (elements: Elements) => void }) {
  const { canEdit } = useLab();
  const [{ document }] = useDraft();
  const { topology } = document;
  const schema = useSchema().data;
  const links = useMemo(() => linksOf(topology), [topology]);
  const names = namesOf(topology);
  const figure = (title: string, key: "gbps" | "delayUs" | "metric"): Column<NamedLink> => {
    const value = (link: NamedLink) =>
      link[key] ?? Number(schemaAt(schema, ["topology", "links", 0, key]).default);
    return { title, value, render: (link) => formatNumber(value(link), value(link) < 100 ? 5 : 0) };
  };
  const selectAll = canEdit && links.length > 1 && (
    <Button size="xs" variant="light" onClick={() => onSelect({ links: links.map(({ id }) => id) })}>
      Change all
    </Button>
  );
  return (
    <>
      <Section title={`${plural(topology.nodes?.length ?? 0, "node")}, ${plural(links.length, "link")}`}>
        <Text size="sm" c="dimmed">
          Click a node or a link to see its settings.
          {canEdit && " Drag a node to move it. Hold Shift to select several, by clicks or with a box."}
        </Text>
      </Section>
      {links.length > 0 && (
        <Section title="Links" action={selectAll}>
          <DataTable
            label="Links"
            size={10}
            rows={links}
            rowKey={({ id }) => id}
            columns={[
              { title: "Link", value: ({ id }) => names.link(id) },
              figure("Gbit/s", "gbps"),
              figure("Delay (µs)", "delayUs"),
              figure("Metric", "metric"),
            ]}
            onSelect={({ id }) => onSelect({ links: [id] })}
          />
        </Section>
      )}
    </>
  );
}
