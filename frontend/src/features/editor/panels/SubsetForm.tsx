import { Button, Tooltip } from "@mantine/core";
import { useState } from "react";
import type { Subset } from "../../../lab/document";
import { useLab } from "../../../lab/LabContext";
import type { Path } from "../../../lab/merge";
import { namesOf } from "../../../lab/options";
import { setIn } from "../../../lab/paths";
import { useDraft } from "../../../lab/useDraft";
import { wordFor } from "../../../lab/words";
import classes from "../editor.module.css";
import { Fields } from "../forms/Fields";
import { ItemList, type Opened } from "../forms/ItemList";
import { TextField } from "../forms/TextField";
import { asAdjacencies } from "../subsets";

type ItemOf<K extends "virtualLinks" | "backups" | "adjacencies"> = NonNullable<Subset[K]>[number];

/** A subset by its members, or by its hand-written adjacencies. */
export function SubsetForm({ path, subset }: { path: Path; subset: Subset }) {
  const { canEdit } = useLab();
  const [{ document }, draft] = useDraft();
  const [opened, onOpen] = useState<Opened>();
  const { node } = namesOf(document.topology);
  const form = { opened, onOpen, children: (item: Path) => <Fields path={item} /> };
  const identifier = (
    <TextField
      path={[...path, "si"]}
      fallback={String(path.at(-1))}
      help="Its place in the list by default."
    />
  );
  const last = subset.adjacencies?.at(-1);
  if (last) {
    return (
      <>
        {identifier}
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
      {identifier}
      <Fields path={path} only={["nodes", "ingresses", "links"]} />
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
