import { Button, NativeSelect } from "@mantine/core";
import { IconPlayerPauseFilled, IconPlayerPlayFilled } from "@tabler/icons-react";
import { useState } from "react";
import { formatTime } from "../../../charts/time";
import type { Player } from "../playback/Player";
import { type Run, useControl } from "../runs";

const DURATIONS = [
  { seconds: 10, label: "10 s" },
  { seconds: 30, label: "30 s" },
  { seconds: 120, label: "2 min" },
  { seconds: 600, label: "10 min" },
];
const USUAL_SECONDS = 30;

interface LiveControlsProps {
  run: Run;
  player: Player;
  expectedUs: number;
}

/** Pauses and paces the simulation itself, for everyone who watches. */
export function LiveControls({ run, player, expectedUs }: LiveControlsProps) {
  const control = useControl(run);
  const [chosen, setChosen] = useState(false);
  const paceFor = (seconds: number) => Number((expectedUs / seconds).toPrecision(3));
  // A run that waits at its start with no pace would be over before anyone could fail a link.
  const waiting = run.paused && run.request.paused && run.progress === 0;
  const suggested = waiting && !chosen && run.usPerSecond == null ? paceFor(USUAL_SECONDS) : undefined;
  const asked = control.isPending ? control.variables.find(({ action }) => action === "pace") : undefined;
  const pace = asked ? asked.usPerSecond : (run.usPerSecond ?? suggested);
  const paces = DURATIONS.map(({ seconds, label }) => ({
    value: String(paceFor(seconds)),
    label: `Whole run in ${label}`,
  }));
  if (pace !== undefined && !paces.some(({ value }) => value === String(pace))) {
    paces.push({ value: String(pace), label: `${formatTime(pace)} a second` });
  }
  const send: typeof control.mutate = (requests) => {
    player.change((playback) => playback.follow());
    control.mutate(requests);
  };
  return (
    <>
      <NativeSelect
        size="xs"
        aria-label="Pace"
        data={[{ value: "", label: "Full speed" }, ...paces]}
        value={String(pace ?? "")}
        onChange={({ currentTarget: { value } }) => {
          setChosen(true);
          send([{ action: "pace", usPerSecond: value ? Number(value) : undefined }]);
        }}
      />
      {run.paused ? (
        <Button
          size="xs"
          leftSection={<IconPlayerPlayFilled size={13} />}
          disabled={asked !== undefined}
          onClick={() =>
            send(
              suggested
                ? [{ action: "pace", usPerSecond: suggested }, { action: "resume" }]
                : [{ action: "resume" }],
            )
          }
        >
          {waiting ? "Start" : "Resume"}
        </Button>
      ) : (
        <Button
          size="xs"
          variant="default"
          leftSection={<IconPlayerPauseFilled size={13} />}
          onClick={() => send([{ action: "pause" }])}
        >
          Pause
        </Button>
      )}
    </>
  );
}
