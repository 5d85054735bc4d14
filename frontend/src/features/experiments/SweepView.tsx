import { Alert, Group, MultiSelect, Select, SimpleGrid, Text } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../../api/client";
import { FigureCard } from "../../charts/FigureCard";
import { titleOf as withUnit } from "../../charts/plotLayout";
import { type Column, DataTable } from "../../ui/DataTable";
import { formatNumber, plural } from "../../ui/format";
import { Page, Panel } from "../../ui/Page";
import { Tiles } from "../../ui/Tiles";
import { detailsOf, titleOf } from "../runs/describeRun";
import { ExportButton } from "../runs/ExportButton";
import { NoResult } from "../runs/RunStatus";
import type { Run } from "../runs/runs";
import { formatEstimate, formatValue, plotOf } from "./sweepResult";

type Result = Schemas["SweepResult"];
type Point = Schemas["SweepPoint"];

export function SweepView({ run }: { run: Run }) {
  const result = run.result?.kind === "sweep" ? run.result : undefined;
  return (
    <Page
      inLab
      title={titleOf(run)}
      about={`Revision ${run.revision}, ${detailsOf(run)}. Engine ${run.engineVersion}, seeds from ${run.seed}. Tofino figures are modelled.`}
      action={
        result && (
          <>
            <ExportButton run={run} table="points" label="Means as CSV" />
            <ExportButton run={run} table="jobs" label="Jobs as CSV" />
            <ExportButton run={run} />
          </>
        )
      }
    >
      {result ? <Outcome result={result} /> : <NoResult run={run} />}
    </Page>
  );
}

function Outcome({ result }: { result: Result }) {
  const { figures, figuresOmitted, points, parameters, metrics, repetitions, confidence } = result;
  const failed = points.filter(({ error }) => error);
  const [only] = points;
  return (
    <>
      {failed.length > 0 && (
        <Alert
          color="orange"
          title={`${plural(failed.length, "combination")} of ${formatNumber(points.length)} could not run`}
        >
          {failed[0]?.error}
        </Alert>
      )}
      {points.length === 1 && only && !only.error && (
        <Tiles
          tiles={metrics.slice(0, 4).map(({ name, label, unit }) => ({
            label,
            value: `${formatEstimate(only.metrics[name])} ${unit}`,
          }))}
        />
      )}
      {figures.length > 0 && (
        <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: "start" }}>
          {figures.map((figure) => (
            <FigureCard key={figure.title + figure.y.label} figure={figure} />
          ))}
        </SimpleGrid>
      )}
      {(repetitions > 1 || figuresOmitted > 0) && (
        <Text size="xs" c="dimmed">
          {repetitions > 1 &&
            `Each point is the mean of ${repetitions} seeds; whiskers and ± give its ${formatNumber(confidence * 100)}% Student-t interval. `}
          {figuresOmitted > 0 &&
            `${plural(figuresOmitted, "further figure")} left out; the data holds all points.`}
        </Text>
      )}
      <Points result={result} />
      {parameters.length > 0 && <OwnPlot result={result} />}
    </>
  );
}

function Points({ result: { points, parameters, metrics } }: { result: Result }) {
  const [shown, setShown] = useState(metrics.slice(0, 4).map(({ name }) => name));
  const columns: Column<Point>[] = [
    ...parameters.map((parameter) => ({
      title: withUnit(parameter),
      value: ({ values: { [parameter.name]: value } }: Point) =>
        typeof value === "number" ? value : formatValue(value),
      render: ({ values }: Point) => formatValue(values[parameter.name]),
    })),
    ...metrics
      .filter(({ name }) => shown.includes(name))
      .map((metric) => ({
        title: withUnit(metric),
        value: (point: Point) => point.metrics[metric.name]?.mean,
        render: (point: Point) => formatEstimate(point.metrics[metric.name]),
      })),
    ...(points.some(({ error }) => error) ? [{ title: "Error", value: ({ error }: Point) => error }] : []),
  ];
  return (
    <Panel title="Points">
      <MultiSelect
        size="xs"
        label="Metrics"
        searchable
        data={metrics.map(({ name, label }) => ({ value: name, label }))}
        value={shown}
        onChange={setShown}
      />
      <DataTable
        label="Points"
        size={12}
        rows={points}
        columns={columns}
        rowKey={(point) => String(points.indexOf(point))}
      />
    </Panel>
  );
}

function OwnPlot({ result }: { result: Result }) {
  const [metric, setMetric] = useState<string | null>(null);
  const [parameter, setParameter] = useState(result.parameters[0]?.name ?? null);
  const options = (quantities: Schemas["Quantity"][]) =>
    quantities.map(({ name, label }) => ({ value: name, label }));
  const y = result.metrics.find(({ name }) => name === metric);
  const x = result.parameters.find(({ name }) => name === parameter);
  return (
    <Panel title="Another plot">
      <Group gap="xs">
        <Select
          size="xs"
          w={260}
          label="Plot"
          placeholder="Choose a metric"
          searchable
          data={options(result.metrics)}
          value={metric}
          onChange={setMetric}
        />
        <Select
          size="xs"
          w={260}
          label="Over"
          allowDeselect={false}
          data={options(result.parameters)}
          value={parameter}
          onChange={setParameter}
        />
      </Group>
      {x && y && (
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <FigureCard figure={plotOf(result, x, y)} />
        </SimpleGrid>
      )}
    </Panel>
  );
}
