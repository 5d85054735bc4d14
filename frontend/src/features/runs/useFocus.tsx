import type { Names } from "../../lab/options";
import { Choice } from "../../ui/Choice";
import { useQueryState } from "../../ui/useQueryState";

interface FlowIds {
  id: string;
  receivers: readonly string[];
}

/** The flow and the receiver that a view of results is about, kept in the address, and the controls for them. */
export function useFocus(flows: readonly FlowIds[], names: Names) {
  const [query, setQuery] = useQueryState();
  const flow = flows.find(({ id }) => id === query.get("flow")) ?? flows[0];
  const receiver = flow?.receivers.find((id) => id === query.get("receiver"));
  const setReceiver = (id: string | undefined) => setQuery({ receiver: id || undefined });
  const controls = flow && (
    <>
      {flows.length > 1 && (
        <Choice
          label="Flow"
          searchWidth={150}
          options={flows.map(({ id }) => ({ value: id, label: id }))}
          value={flow.id}
          onChange={(id) => setQuery({ flow: id })}
        />
      )}
      <Choice
        label="Receiver"
        searchWidth={170}
        options={[
          { value: "", label: "All" },
          ...flow.receivers.map((id) => ({ value: id, label: names.node(id) })),
        ]}
        value={receiver ?? ""}
        onChange={setReceiver}
      />
    </>
  );
  return { flowId: flow?.id, receiver, setReceiver, controls };
}
