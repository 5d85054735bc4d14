import { Button, Tooltip } from "@mantine/core";
import { useState } from "react";
import type { Subset, Tunnel } from "../../../lab/document";
import { useLab } from "../../../lab/LabContext";
import type { Path } from "../../../lab/merge";
import { namesOf } from "../../../lab/options";
import { setIn } from "../../../lab/paths";
import { useDraft } from "../../../lab/useDraft";
import { wordFor } from "../../../lab/words";
import { plural } from "../../../ui/format";
import classes from "../editor.module.css";
import { Fields } from "../forms/Fields";
import { ItemList, type Opened, type OpenedProps } from "../forms/ItemList";
import { asAdjacencies } from "../subsets";

export function SubsetsPanel({ selectedNodes, ...opening }: OpenedProps & { selectedNodes: string[] }) {
  const [{ document }] = useDraft();
  const names = namesOf(document.topology);
  const first = selectedNodes[0] ?? document.topology.nodes?.[0]?.id;
  const taken = document.subsets?.map(({ si }, place) => si ?? place) ?? [];
  const source = document.flows?.[0]?.source ?? first;
  const unreached = taken.find(
    (si) => !document.tunnels?.some((tunnel) => tunnel.si === si && tunnel.source === source),
  );
  return (
    <>
      <ItemList<Subset>
        {...opening}
        path={["subsets"]}
        title="Subsets"
        noun="subset"
        empty="The planner makes the subsets. Add your own here, or write its plan into the lab from the Plan view and change that."
        fresh={
          first === undefined
            ? undefined
            : { si: Math.max(-1, ...taken) + 1, nodes: [first, ...selectedNodes.slice(1)] }
        }
        beforeRemoval={(subsets) => subsets.map((subset, si) => ({ si, ...subset }))}
        describe={({ si, nodes = [], adjacencies }, place) => [
          `SI ${si ?? place}`,
          adjacencies?.length
            ? plural(adjacencies.length, "adjacency", "adjacencies")
            : plural(nodes.length, "node"),
        ]}
      >
        {(path, subset) => <SubsetForm path={path} subset={subset} />}
      </ItemList>
      <ItemList<Tunnel>
        {...opening}
        path={["tunnels"]}
        title="Tunnels"
        noun="tunnel"
        empty="Tunnels from a source to a subset take the shortest path, unless you give one here."
        fresh={source === undefined ? undefined : { source, si: unreached ?? 0 }}
        describe={({ source, si }) => [`To SI ${si}`, `from ${names.node(source)}`]}
      >
        {(path) => <Fields path={path} />}
      </ItemList>
    </>
  );
}

type ItemOf<K extends "virtualLinks" | "backups" | "adjacencies"> = NonNullable<Subset[K]>[number];

function SubsetForm({ path, subset }: { path: Path; subset: Subset }) {
  const { canEdit } = useLab();
  const [{ document }, draft] = useDraft();
  const [opened, onOpen] = useState<Opened>();
  const { node } = namesOf(document.topology);
  const form = { opened, onOpen, children: (item: Path) => <Fields path={item} /> };
  const last = subset.adjacencies?.at(-1);
  if (last) {
    return (
      <>
        <Fields path={path} only={["si"]} />
        <div className={classes.nested}>
          <ItemList<ItemOf<"adjacencies">>
            {...form}
            path={[...path, "adjacencies"]}
            title="Adjacencies"
            noun="adjacency"
            empty=""
            fresh={{ node: last.node, bit: last.bit + 1, action: "decap" }}
            describe={(item) => [
              `${node(item.node)}, bit ${item.bit}`,
              `${wordFor(item.action)} ${[item.to ?? []].flat().map(node).join(", ")}`,
            ]}
          />
        </div>
      </>
    );
  }
  const [a, b] = [subset.nodes?.[0], subset.nodes?.slice(1).at(-1)];
  const ingress = subset.ingresses?.find((id) => !subset.backups?.some((pair) => pair.ingress === id));
  const backup = [...(subset.ingresses ?? []), ...(subset.nodes ?? [])].find((id) => id !== ingress);
  return (
    <>
      <Fields path={path} only={["si", "nodes", "ingresses", "links"]} />
      <div className={classes.nested}>
        <ItemList<ItemOf<"virtualLinks">>
          {...form}
          path={[...path, "virtualLinks"]}
          title="Virtual links"
          noun="virtual link"
          empty="Routed adjacencies between two members."
          fresh={a === undefined || b === undefined ? undefined : { a, b }}
          describe={(link) => [`${node(link.a)} – ${node(link.b)}`, link.id ?? ""]}
        />
        <ItemList<ItemOf<"backups">>
          {...form}
          path={[...path, "backups"]}
          title="Backups"
          noun="backup"
          empty="By default the nearest other ingress stands in."
          fresh={ingress === undefined || backup === undefined ? undefined : { ingress, backup }}
          describe={(pair) => [node(pair.backup), `for ${node(pair.ingress)}`]}
        />
      </div>
      {canEdit && (
        <Tooltip label="One adjacency for each link and receiver, to change bit by bit. They get no fast reroute.">
          <Button
            size="xs"
            variant="default"
            onClick={() => draft.edit((lab) => setIn(lab, path, asAdjacencies(lab.topology, subset)))}
          >
            Write its tables by hand
          </Button>
        </Tooltip>
      )}
    </>
  );
}
