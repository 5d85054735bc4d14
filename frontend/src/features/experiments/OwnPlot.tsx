import { Group, Paper, Select, Stack, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../../api/client";
import { FigureCard } from "../../charts/FigureCard";
import { plotOf } from "./sweepResult";

const optionsOf = (quantities: Schemas["Quantity"][]) =>
  quantities.map(({ name, label }) => ({ value: name, label }));

/** A figure of any metric over any parameter. */
export function OwnPlot({ result, origin }: { result: Schemas["SweepResult"]; origin: string }) {
  const [metric, setMetric] = useState<string | null>(null);
  const [parameter, setParameter] = useState(
    result.request.figures?.[0]?.x ?? result.parameters[0]?.name ?? null,
  );
  const y = result.metrics.find(({ name }) => name === metric);
  const x = result.parameters.find(({ name }) => name === parameter);
  const controls = (
    <Group gap={6} wrap="nowrap">
      <Select
        size="xs"
        w={150}
        aria-label="Metric to plot"
        placeholder="Choose a metric"
        searchable
        comboboxProps={{ width: 260, position: "bottom-start" }}
        data={optionsOf(result.metrics)}
        value={metric}
        onChange={setMetric}
      />
      <Text size="xs">over</Text>
      <Select
        size="xs"
        w={130}
        aria-label="Setting on the x axis"
        allowDeselect={false}
        comboboxProps={{ width: 220, position: "bottom-start" }}
        data={optionsOf(result.parameters)}
        value={parameter}
        onChange={setParameter}
      />
    </Group>
  );
  if (x && y) {
    return (
      <FigureCard figure={plotOf(result, x, y)} origin={origin}>
        {controls}
      </FigureCard>
    );
  }
  return (
    <Paper withBorder p="md" style={{ borderStyle: "dashed" }}>
      <Stack h="100%" align="center" justify="center" gap="xs">
        <Text size="sm" fw={600}>
          Another figure
        </Text>
        {controls}
      </Stack>
    </Paper>
  );
}
