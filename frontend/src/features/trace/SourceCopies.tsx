import { Pagination } from "@mantine/core";
import { useState } from "react";
import type { Plan, Trace } from "../../api/types";
import { HeaderStack } from "../../bits/HeaderStack";
import type { Elements } from "../../lab/document";
import { Section } from "../../ui/Workspace";

interface Props {
  trace: Trace;
  plan: Plan | undefined;
  onHover: (elements: Elements | undefined) => void;
}

/** The headers of each copy that the source makes. */
export function SourceCopies({ trace, plan, onHover }: Props) {
  const [wanted, setWanted] = useState(1);
  const copies = trace.passes[0]?.outputs.filter(({ headers }) => headers.length > 0) ?? [];
  const number = Math.min(wanted, copies.length);
  const copy = copies[number - 1];
  if (!copy) return null;
  const pager = copies.length > 1 && (
    <Pagination
      size="sm"
      gap={4}
      siblings={copies.length > 5 ? 0 : 1}
      withControls={false}
      getItemProps={(page) => ({ "aria-label": `Copy ${page}` })}
      total={copies.length}
      value={number}
      onChange={setWanted}
    />
  );
  return (
    <Section
      title={pager ? `${copies.length} copies at the source` : "The packet at the source"}
      action={pager}
    >
      <HeaderStack headers={copy.headers} plan={plan} onHover={onHover} />
    </Section>
  );
}
