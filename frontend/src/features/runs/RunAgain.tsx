import { Button, Tooltip } from "@mantine/core";
import { IconHandClick, IconRepeat } from "@tabler/icons-react";
import { type Run, useReplay } from "./runs";

/** Simulates an ended run again: at once, or live, so that failures can be added by hand. */
export function RunAgain({ run }: { run: Run }) {
  const replay = useReplay(run);
  const button = (paused: boolean) => (
    <Button
      size="xs"
      variant="default"
      leftSection={paused ? <IconHandClick size={14} /> : <IconRepeat size={14} />}
      loading={replay.isPending && replay.variables.paused === paused}
      onClick={() => replay.mutate({ paused })}
    >
      {paused ? "Replay live" : "Replay"}
    </Button>
  );
  return (
    <>
      <Tooltip position="bottom" label="Simulates again with the same revision, seed and failures">
        {button(false)}
      </Tooltip>
      <Tooltip
        position="bottom"
        label="The same in slow motion for all viewers, to fail links and nodes by hand"
      >
        {button(true)}
      </Tooltip>
    </>
  );
}
