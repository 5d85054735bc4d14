import {
  Button,
  Checkbox,
  Group,
  NativeSelect,
  NumberInput,
  SegmentedControl,
  Stack,
  Text,
} from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { IconPlus } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { Schemas } from "../../api/client";
import { useLab } from "../../lab/LabContext";
import { Form } from "../../ui/Form";
import { plural } from "../../ui/format";
import { ErrorAlert } from "../../ui/States";
import { type RunRequest, useStartRun } from "../runs/runs";
import { ParameterRow } from "./ParameterRow";
import { type ParameterDraft, readParameter, SUGGESTIONS } from "./parameters";

type Job = NonNullable<RunRequest["job"]>;

const JOBS: Record<Job, { label: string; about: string }> = {
  simulate: {
    label: "Simulate",
    about: "Measures throughput, loss, latency and recirculation at each point.",
  },
  "no-loss-rate": {
    label: "Find the no-loss rate",
    about: "Searches for the highest rate that loses no packet, as in RFC 2544. It needs no setting to vary.",
  },
  verify: {
    label: "Verify",
    about: "Plans the lab at each point and tries every single link and node failure.",
  },
};
const VERIFY_OPTIONS = {
  pairs: "All pairs of failures",
  riskGroups: "Shared-risk groups",
  everySource: "Every node as the source",
};
const SEARCH_OPTIONS = [
  ["maxGbps", "Highest rate (Gbit/s)", "Fastest link"],
  ["resolutionGbps", "Resolution (Gbit/s)", "A thousandth"],
  ["packets", "Packets in a trial", "50000"],
] as const;

interface Draft {
  job: Job;
  rows: ParameterDraft[];
  repetitions: number;
  confidence: number;
  search: Schemas["RateSearch"];
  verify: Record<string, boolean>;
}

/** A row for the first suggested setting that is not yet swept. */
function nextRow(rows: readonly ParameterDraft[]): ParameterDraft {
  const [path = "", suggestion] =
    Object.entries(SUGGESTIONS).find(([free]) => rows.every((row) => row.path !== free)) ?? [];
  return { key: (rows.at(-1)?.key ?? 0) + 1, path, values: suggestion?.values ?? "" };
}

export function SweepBuilder() {
  const { id, document } = useLab();
  // The draft outlives the page, so that the next sweep can be a small change to the last.
  const [draft, setDraft] = useSessionStorage<Draft>({
    key: `bierlab-sweep-${id}`,
    defaultValue: {
      job: "simulate",
      rows: [nextRow([])],
      repetitions: 1,
      confidence: 0.95,
      search: {},
      verify: {},
    },
    getInitialValueInEffect: false,
  });
  const { job, rows, confidence, search, verify } = draft;
  const change = (part: Partial<Draft>) => setDraft({ ...draft, ...part });
  const start = useMutation({ mutationFn: useStartRun() });
  const readings = rows.map(readParameter).filter((reading) => "count" in reading);
  const repetitions = job === "verify" ? 1 : draft.repetitions;
  const jobs = readings.reduce((product, { count }) => product * count, repetitions);
  const request: RunRequest = {
    kind: "sweep",
    job,
    parameters: readings.map(({ parameter }) => parameter),
    repetitions,
    confidence,
    search: job === "no-loss-rate" ? search : undefined,
    verify: job === "verify" ? verify : undefined,
  };

  return (
    <Form onSubmit={() => start.mutate(request)}>
      <Stack gap="sm">
        <Group gap="sm">
          <SegmentedControl
            aria-label="What each job does"
            data={Object.entries(JOBS).map(([value, { label }]) => ({ value: value as Job, label }))}
            value={job}
            onChange={(value) => change({ job: value })}
          />
          <Text size="xs" c="dimmed" flex="1 1 240px">
            {JOBS[job].about}
          </Text>
        </Group>
        {rows.map((row, index) => (
          <ParameterRow
            key={row.key}
            draft={row}
            number={index + 1}
            onChange={(next) => change({ rows: rows.with(index, next) })}
            onRemove={() => change({ rows: rows.toSpliced(index, 1) })}
          />
        ))}
        <Group gap="sm">
          <Button
            size="xs"
            variant="default"
            leftSection={<IconPlus size={14} />}
            onClick={() => change({ rows: [...rows, nextRow(rows)] })}
          >
            Add a setting
          </Button>
          <Text size="xs" c="dimmed">
            Values are a list, or a range such as “10 to 100 step 10” or “64 to 4096 times 2”.
          </Text>
        </Group>
        {job === "no-loss-rate" && (
          <Group grow gap="xs">
            <NativeSelect
              label="Flow"
              data={[
                { value: "", label: "All, in proportion" },
                ...(document.flows ?? []).map((flow) => ({ value: flow.id, label: flow.id })),
              ]}
              value={search.flow ?? ""}
              onChange={(event) =>
                change({ search: { ...search, flow: event.currentTarget.value || undefined } })
              }
            />
            {SEARCH_OPTIONS.map(([key, label, placeholder]) => (
              <NumberInput
                key={key}
                label={label}
                placeholder={placeholder}
                defaultValue={search[key]}
                onChange={(value) =>
                  change({ search: { ...search, [key]: value === "" ? undefined : Number(value) } })
                }
              />
            ))}
          </Group>
        )}
        <Group align={job === "verify" ? "center" : "flex-end"} gap="sm">
          {job === "verify" ? (
            Object.entries(VERIFY_OPTIONS).map(([key, label]) => (
              <Checkbox
                key={key}
                label={label}
                checked={verify[key] ?? false}
                onChange={() => change({ verify: { ...verify, [key]: !verify[key] } })}
              />
            ))
          ) : (
            <>
              <NumberInput
                label="Repetitions"
                w={110}
                min={1}
                allowDecimal={false}
                defaultValue={repetitions}
                onChange={(value) => change({ repetitions: Number(value) || 1 })}
              />
              <NativeSelect
                label="Confidence"
                w={110}
                disabled={repetitions < 2}
                data={[90, 95, 99].map((percent) => ({ value: String(percent / 100), label: `${percent}%` }))}
                value={String(confidence)}
                onChange={(event) => change({ confidence: Number(event.currentTarget.value) })}
              />
            </>
          )}
          <Button type="submit" ml="auto" disabled={readings.length < rows.length} loading={start.isPending}>
            Start {plural(jobs, "job")}
          </Button>
        </Group>
        {start.isError && <ErrorAlert title="The sweep did not start" error={start.error} />}
      </Stack>
    </Form>
  );
}
