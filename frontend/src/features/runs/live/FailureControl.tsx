import { Button, Group, Paper, Text } from "@mantine/core";
import { only } from "../../../canvas/elements";
import { usePlayed } from "../playback/Player";
import { type Run, useControl } from "../runs";
import { downAfter } from "../stream/Recording";
import classes from "./live.module.css";
import type { Watched } from "./watched";

/** Fails or restores the picked element in a simulation that is still going. */
export function FailureControl({ run, watched }: { run: Run; watched: Watched }) {
  const { player, recording, names, picked } = watched;
  const control = useControl(run);
  const isDown = usePlayed(player, () => {
    const { links, nodes } = downAfter(recording.changesBy(Number.POSITIVE_INFINITY));
    return picked !== null && (picked.kind === "link" ? links : nodes).has(picked.id);
  });
  const inject = () => {
    player.change((playback) => playback.follow());
    control.mutate([{ action: isDown ? "restore" : "fail", ...only(picked) }]);
  };
  return (
    <Paper withBorder shadow="xs" px="sm" py={4} className={classes.picked}>
      <Group gap="sm" wrap="nowrap" justify="center" mih={22}>
        <Text size="xs" fw={picked ? 600 : 400} truncate>
          {picked ? names[picked.kind](picked.id) : "Click a link or node to fail or restore it"}
        </Text>
        {picked && (
          <Button
            size="compact-xs"
            flex="none"
            color={isDown ? undefined : "red"}
            loading={control.isPending}
            onClick={inject}
          >
            {isDown ? "Restore" : "Fail"} {picked.kind}
          </Button>
        )}
      </Group>
    </Paper>
  );
}
