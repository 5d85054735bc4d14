import { type Elements, freeId, type LabEvent, type RiskGroup } from "../../../lab/document";
import { type Names, namesOf } from "../../../lab/options";
import { useDraft } from "../../../lab/useDraft";
import { formatNumber } from "../../../ui/format";
import { Fields } from "../forms/Fields";
import { ItemList, type OpenedProps } from "../forms/ItemList";
import { ReferenceField } from "../forms/ReferenceField";

function listed(names: Names, { links = [], nodes = [] }: Elements = {}): string {
  return [...links.map(names.link), ...nodes.map(names.node)].join(", ");
}

export function FailuresPanel({ selected, ...opening }: OpenedProps & { selected: Required<Elements> }) {
  const chosen: Elements = Object.fromEntries(Object.entries(selected).filter(([, ids]) => ids.length > 0));
  const [{ document }] = useDraft();
  const names = namesOf(document.topology);
  const summarise = ({ fail, restore }: LabEvent) => {
    const [down, up] = [listed(names, fail), listed(names, restore)];
    return [down && `fail ${down}`, up && `restore ${up}`].filter(Boolean).join("; ") || "nothing yet";
  };
  return (
    <>
      <ItemList<LabEvent>
        {...opening}
        path={["events"]}
        title="Events"
        noun="event"
        empty="An event fails or restores links and nodes at a set time in a run."
        fresh={{ atUs: (document.events?.at(-1)?.atUs ?? 0) + 100, fail: chosen }}
        describe={(event) => [`${formatNumber(event.atUs, 6)} µs`, summarise(event)]}
      >
        {(path) => (
          <>
            <Fields path={path} only={["atUs"]} />
            <ReferenceField path={[...path, "fail", "links"]} kind="link" label="Links that fail" help="" />
            <ReferenceField path={[...path, "fail", "nodes"]} kind="node" label="Nodes that fail" help="" />
            <ReferenceField
              path={[...path, "restore", "links"]}
              kind="link"
              label="Links that come back"
              help=""
            />
            <ReferenceField
              path={[...path, "restore", "nodes"]}
              kind="node"
              label="Nodes that come back"
              help=""
            />
          </>
        )}
      </ItemList>
      <ItemList<RiskGroup>
        {...opening}
        path={["riskGroups"]}
        title="Risk groups"
        noun="group"
        empty="Links and nodes that fail together, such as the fibres in one duct. The resilience map can check them."
        fresh={{ id: freeId("group", new Set(document.riskGroups?.map(({ id }) => id))), ...chosen }}
        describe={(group) => [group.id, listed(names, group)]}
      >
        {(path) => <Fields path={path} />}
      </ItemList>
    </>
  );
}
