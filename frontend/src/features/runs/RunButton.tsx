import { Button, Checkbox, Menu, Modal, NumberInput, SimpleGrid, Stack } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import {
  IconAdjustments,
  IconChevronDown,
  IconGitFork,
  IconHandClick,
  IconPlayerPlayFilled,
} from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useMe } from "../../api/me";
import { useChange } from "../../api/useChange";
import { useLab } from "../../lab/LabContext";
import { Form } from "../../ui/Form";
import { ErrorAlert } from "../../ui/States";
import { useFork } from "../sharing/useFork";
import { RUNS_KEY, type RunRequest, useStartRun } from "./runs";

/** Simulates the open lab. A viewer cannot, and is offered a fork instead. */
export function RunButton() {
  const { id, document, canEdit } = useLab();
  const user = useMe().data?.user;
  const start = useChange(RUNS_KEY, "The run did not start", useStartRun());
  const fork = useFork();
  const [optionsOpen, options] = useDisclosure();
  if (!canEdit) {
    return (
      user && (
        <Button
          size="xs"
          flex="none"
          leftSection={<IconGitFork size={14} />}
          loading={fork.isPending}
          onClick={() => fork.mutate({ id, name: document.name })}
        >
          Fork
        </Button>
      )
    );
  }
  return (
    <>
      <Button.Group flex="none">
        <Button
          size="xs"
          leftSection={<IconPlayerPlayFilled size={13} />}
          loading={start.isPending}
          onClick={() => start.mutate({ kind: "simulate" })}
        >
          Run
        </Button>
        <Menu position="bottom-end">
          <Menu.Target>
            <Button size="xs" px={5} ml={1} aria-label="Other ways to simulate">
              <IconChevronDown size={14} />
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item
              leftSection={<IconHandClick size={16} />}
              onClick={() => start.mutate({ kind: "simulate", paused: true })}
            >
              Run live, to fail links by hand
            </Menu.Item>
            <Menu.Item leftSection={<IconAdjustments size={16} />} onClick={options.open}>
              Run with options…
            </Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </Button.Group>
      <Modal opened={optionsOpen} onClose={options.close} title="Run with options" size="lg">
        <RunOptions onStarted={options.close} />
      </Modal>
    </>
  );
}

const FIELDS = [
  { key: "seed", label: "Seed", help: "The same seed gives the same result", otherwise: "The lab's" },
  {
    key: "windowUs",
    label: "Statistics window (µs)",
    help: "One point in the charts",
    otherwise: "Fit to the run",
  },
  {
    key: "traceEvery",
    label: "Trace every n-th packet",
    help: "0 traces none; statistics count all",
    otherwise: "Fit to the run",
  },
  { key: "maxTraces", label: "Most traces", help: "Sampling stops after these", otherwise: "200" },
  {
    key: "usPerSecond",
    label: "Pace (simulated µs a second)",
    help: "Slow motion, for all viewers",
    otherwise: "Full speed",
  },
] as const;

function RunOptions({ onStarted }: { onStarted: () => void }) {
  const own: Record<string, number | undefined> = { ...useLab().document.simulation };
  const [request, setRequest] = useState<RunRequest>({ kind: "simulate" });
  const start = useMutation({ mutationFn: useStartRun(), onSuccess: onStarted });
  return (
    <Form onSubmit={() => start.mutate(request)}>
      <Stack>
        <SimpleGrid cols={2}>
          {FIELDS.map(({ key, label, help, otherwise }) => (
            <NumberInput
              key={key}
              label={label}
              description={help}
              placeholder={String(own[key] ?? otherwise)}
              allowDecimal={key === "windowUs" || key === "usPerSecond"}
              onChange={(value) =>
                setRequest({ ...request, [key]: value === "" ? undefined : Number(value) })
              }
            />
          ))}
        </SimpleGrid>
        <Checkbox
          label="Start paused"
          onChange={(event) => setRequest({ ...request, paused: event.currentTarget.checked })}
        />
        {start.isError && <ErrorAlert title="The run did not start" error={start.error} />}
        <Button type="submit" ml="auto" loading={start.isPending}>
          Start the run
        </Button>
      </Stack>
    </Form>
  );
}
