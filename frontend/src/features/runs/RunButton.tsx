import { Button, Menu, Modal } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconAdjustments, IconChevronDown, IconHandClick, IconPlayerPlayFilled } from "@tabler/icons-react";
import { useChange } from "../../api/useChange";
import { useLab } from "../../lab/LabContext";
import { ForkButton } from "../sharing/ForkButton";
import { RunOptions } from "./RunOptions";
import { RUNS_KEY, useStartRun } from "./runs";

/** Simulates the open lab. A viewer cannot, and is offered a fork instead. */
export function RunButton() {
  const start = useChange(RUNS_KEY, "The run did not start", useStartRun());
  const [optionsOpen, options] = useDisclosure();
  if (!useLab().canEdit) return <ForkButton />;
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
