import { Alert, Anchor, Badge, List, Text } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, body, type Schemas } from "../../api/client";
import { fileStem } from "../../api/files";
import { useLab } from "../../lab/LabContext";
import { namesOf } from "../../lab/options";
import { type Column, DataTable } from "../../ui/DataTable";
import { DownloadButton } from "../../ui/DownloadButton";
import { download } from "../../ui/download";
import { formatNumber, plural } from "../../ui/format";
import { Page, Panel } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { Tiles } from "../../ui/Tiles";

type Switch = Schemas["SwitchSizing"];

const SHOWN_WARNINGS = 6;
const TABLES = {
  ip: "IP",
  mpls: "MPLS",
  mept: "MEPT",
  bift: "BIFT",
  btaft: "BTAFT",
  sBtaft: "S-BTAFT",
} as const;

export default function SizingPage() {
  const { id, revision, document } = useLab();
  const sizing = useQuery({
    queryKey: ["sizing", id, revision],
    queryFn: ({ signal }) =>
      body(api.GET("/api/v1/labs/{id}/sizing", { params: { path: { id }, query: { revision } }, signal })),
    staleTime: Number.POSITIVE_INFINITY,
  });
  const save = async () =>
    download(`${fileStem(document.name)}-sizing.json`, JSON.stringify(sizing.data, null, 2));
  return (
    <Page
      inLab
      title="Sizing"
      about="What this lab asks of each switch when all flows run at their mean rates. The figures are modelled, not measured on a Tofino."
      action={sizing.data && <DownloadButton label="JSON" save={save} />}
    >
      <Loaded query={sizing} label="Trying every single failure">
        {(found) =>
          found.switches.length > 0 ? <Report {...found} /> : <Empty title="The lab has no switch yet" />
        }
      </Loaded>
    </Page>
  );
}

function Report({ switches, scenarios }: Schemas["Sizing"]) {
  const { id, document } = useLab();
  const names = namesOf(document.topology);
  const warnings = switches.flatMap(({ node, warnings }) =>
    warnings.map(({ message }) => `${names.node(node)}: ${message}`),
  );
  const most = (label: string, value: (of: Switch) => number) => {
    const top = switches.reduce((a, b) => (value(b) > value(a) ? b : a));
    return {
      label,
      value: formatNumber(value(top)),
      note: value(top) > 0 ? `at ${names.node(top.node)}` : undefined,
    };
  };
  const name: Column<Switch> = {
    title: "Switch",
    value: ({ node }) => names.node(node),
    render: ({ node }) => (
      <Anchor component={Link} size="sm" to={`/labs/${id}/tables?${new URLSearchParams({ node })}`}>
        {names.node(node)}
      </Anchor>
    ),
  };
  const failureOf = ({ worstFailure: { links, nodes } }: Switch) =>
    [...links.map(names.link), ...nodes.map(names.node)].join(", ");
  const needed = (title: string, load: "intact" | "worst"): Column<Switch> => ({
    title,
    value: (of) => of[load].recirculationPortsNeeded,
    render: ({ [load]: { recirculationPortsNeeded: ports }, recirculationPorts }) =>
      ports > recirculationPorts ? <Badge color="red">{ports}, too many</Badge> : ports,
  });
  const loadColumns: Column<Switch>[] = [
    name,
    { title: "Model", value: ({ model }) => model },
    { title: "Passes a packet", value: ({ intact }) => intact.passesPerPacket },
    { title: "Gbit/s", digits: 1, value: ({ intact }) => intact.recirculationGbps },
    needed("Ports needed", "intact"),
    { title: "Worst passes", value: ({ worst }) => worst.passesPerPacket },
    { title: "Worst Gbit/s", digits: 1, value: ({ worst }) => worst.recirculationGbps },
    needed("Worst ports needed", "worst"),
    { title: "Ports it has", value: ({ recirculationPorts }) => recirculationPorts },
    { title: "Worst failure", value: (of) => failureOf(of) || undefined },
  ];
  const tableColumns: Column<Switch>[] = [
    name,
    { title: "Links", value: ({ links }) => links },
    ...Object.entries(TABLES).map(([key, title]) => ({
      title,
      value: ({ entries }: Switch) => entries[key as keyof typeof TABLES],
    })),
    { title: "Multicast groups", value: ({ multicastGroups }) => multicastGroups },
    { title: "Port clusters", value: ({ clusters }) => clusters.length },
  ];
  const busiest = switches.toSorted((a, b) => b.worst.recirculationGbps - a.worst.recirculationGbps);

  return (
    <>
      <Tiles
        tiles={[
          most("Most passes a packet", ({ intact }) => intact.passesPerPacket),
          most("Most recirculation ports needed", ({ intact }) => intact.recirculationPortsNeeded),
          most("The same under a failure", ({ worst }) => worst.recirculationPortsNeeded),
          most("Most table entries", ({ entries }) => Object.values(entries).reduce((a, b) => a + b)),
          most("Most multicast groups", ({ multicastGroups }) => multicastGroups),
        ]}
      />
      {warnings.length === 0 ? (
        <Text size="sm">
          Every switch stays within its limits, with no failure and under each single one.
        </Text>
      ) : (
        <Alert
          color="orange"
          role="status"
          icon={<IconAlertTriangle size={18} />}
          title={`${plural(warnings.length, "limit")} passed`}
        >
          <Warnings texts={warnings.slice(0, SHOWN_WARNINGS)} />
          {warnings.length > SHOWN_WARNINGS && (
            <details>
              <summary>{formatNumber(warnings.length - SHOWN_WARNINGS)} more</summary>
              <Warnings texts={warnings.slice(SHOWN_WARNINGS)} />
            </details>
          )}
        </Alert>
      )}
      <Panel
        title="Recirculation"
        about={`First with no failure, then the worst over ${plural(scenarios, "single link or node failure")}.`}
      >
        <DataTable
          label="Recirculation"
          size={10}
          rows={busiest}
          columns={loadColumns}
          rowKey={({ node }) => node}
        />
      </Panel>
      <Panel title="Table entries and groups">
        <DataTable
          label="Table entries"
          size={10}
          rows={busiest}
          columns={tableColumns}
          rowKey={({ node }) => node}
        />
      </Panel>
    </>
  );
}

function Warnings({ texts }: { texts: string[] }) {
  return (
    <List size="sm">
      {texts.map((text) => (
        <List.Item key={text}>{text}</List.Item>
      ))}
    </List>
  );
}
