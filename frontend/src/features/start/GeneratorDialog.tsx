import { Group, Modal, NumberInput, SegmentedControl, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, body, type Schemas } from "../../api/client";
import { ErrorAlert, Loaded } from "../../ui/States";
import { type Imported, Preview } from "./Preview";

type Request = Schemas["GenerateRequest"];

const KINDS: Record<Request["kind"], { label: string; start: Omit<Request, "kind"> }> = {
  ring: { label: "Ring", start: { nodes: 8 } },
  grid: { label: "Grid", start: { rows: 4, columns: 6 } },
  "fat-tree": { label: "Fat tree", start: { k: 4 } },
  waxman: { label: "Waxman", start: { nodes: 50, seed: 1, alpha: undefined, beta: undefined } },
};

const LABELS = {
  nodes: "Nodes",
  rows: "Rows",
  columns: "Columns",
  k: "Ports on a switch (even)",
  seed: "Seed",
  alpha: "Alpha (reach)",
  beta: "Beta (density)",
  gbps: "Link rate (Gbit/s)",
  delayUs: "Link delay (µs)",
};

export function GeneratorDialog({ onClose }: { onClose: () => void }) {
  const [typed, setTyped] = useState<Request>({ kind: "ring", ...KINDS.ring.start });
  const [request] = useDebouncedValue(typed, 250);
  const generated = useQuery({
    queryKey: ["generated", request],
    queryFn: async () => (await body(api.POST("/api/v1/topologies/generate", { body: request }))) as Imported,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const fields = [...Object.keys(KINDS[typed.kind].start), "gbps", "delayUs"] as (keyof typeof LABELS)[];
  return (
    <Modal opened onClose={onClose} title="Generate a network" size="xl">
      <Stack gap="sm">
        <SegmentedControl
          aria-label="Kind of network"
          data={Object.entries(KINDS).map(([value, { label }]) => ({
            value: value as Request["kind"],
            label,
          }))}
          value={typed.kind}
          onChange={(kind) => setTyped({ kind, ...KINDS[kind].start })}
        />
        <Group key={typed.kind} grow gap="xs" align="flex-end">
          {fields.map((field) => (
            <NumberInput
              key={field}
              size="xs"
              label={LABELS[field]}
              placeholder="Default"
              defaultValue={typed[field]}
              onChange={(value) => setTyped({ ...typed, [field]: value === "" ? undefined : Number(value) })}
            />
          ))}
        </Group>
        {generated.isError ? (
          <ErrorAlert title="There is no such network" error={generated.error} />
        ) : (
          <Loaded query={generated} label="Generating">
            {(imported) => (
              <Preview
                imported={imported}
                outdated={typed !== request || generated.isPlaceholderData}
                suggestedName={`${KINDS[request.kind].label} of ${imported.topology.nodes?.length} nodes`}
              />
            )}
          </Loaded>
        )}
      </Stack>
    </Modal>
  );
}
