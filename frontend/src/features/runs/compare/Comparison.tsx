import { Badge, NativeSelect, SimpleGrid, Table, Tabs, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import { seriesColor, usePalette } from "../../../ui/palette";
import { Loaded } from "../../../ui/States";
import { Workspace } from "../../../ui/Workspace";
import { Changes } from "../../history/Diff";
import { Key } from "../live/ChartsTab";
import classes from "../live/live.module.css";
import { MeasureChart } from "../live/MeasureChart";
import { highest, LATENCY, LOSS, mean, RECIRCULATION, THROUGHPUT } from "../live/measures";
import { RunCanvas } from "../live/RunCanvas";
import { PlayBar } from "../playback/PlayBar";
import { type Player, usePlayed, usePlayer } from "../playback/Player";
import { summarise } from "../results/summary";
import { type Run, useRun, useRunDocument } from "../runs";

const SIDES = ["A", "B"];

/** Two simulations on one clock, with one pan and zoom. */
export function Comparison({ a, b }: { a: Run; b: Run }) {
  const player = usePlayer([a.id, b.id]);
  const panel = (
    <Tabs defaultValue="charts" keepMounted={false} classNames={{ root: classes.panel, panel: classes.tab }}>
      <Tabs.List px={6}>
        <Tabs.Tab value="charts">Charts</Tabs.Tab>
        <Tabs.Tab value="figures">Figures</Tabs.Tab>
        <Tabs.Tab value="changes">Changes from A to B</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="charts">
        <Charts player={player} />
      </Tabs.Panel>
      <Tabs.Panel value="figures">
        <Figures a={a} b={b} />
      </Tabs.Panel>
      <Tabs.Panel value="changes">
        <Changes from={a.revision} to={b.revision} same="Both runs are of the same settings." />
      </Tabs.Panel>
    </Tabs>
  );
  return (
    <Workspace wide panelLabel="Comparison" panel={panel} footer={<PlayBar player={player} />}>
      <SimpleGrid cols={2} spacing={1} h="100%" bg="var(--line)">
        <Side run={a} player={player} index={0} />
        <Side run={b} player={player} index={1} />
      </SimpleGrid>
    </Workspace>
  );
}

function Side({ run, player, index }: { run: Run; player: Player; index: number }) {
  const recording = player.playback.recordings[index];
  return (
    <Loaded query={useRunDocument(run)}>
      {(document) =>
        recording && (
          <RunCanvas
            bare
            player={player}
            recording={recording}
            document={document}
            label={`The network during run ${SIDES[index]}`}
          >
            <Badge pos="absolute" top={10} left={12} size="lg" variant="default">
              {SIDES[index]}: revision {run.revision}
            </Badge>
          </RunCanvas>
        )
      }
    </Loaded>
  );
}

function Charts({ player }: { player: Player }) {
  const palette = usePalette();
  const { recordings } = player.playback;
  const started = usePlayed(player, () => recordings.every(({ start }) => start));
  const [chosen, setChosen] = useState<string>();
  const flows = started
    ? [...new Set(recordings.flatMap(({ start }) => start?.flows.map(({ id }) => id) ?? []))]
    : [];
  const flowId = chosen ?? flows[0];
  const [means, busiest] = useMemo(
    () =>
      [mean, highest].map((pick) =>
        recordings.map((recording, index) => ({
          recording,
          flow: recording.start?.flows.findIndex(({ id }) => id === flowId) ?? -1,
          lines: [
            {
              label: `Run ${SIDES[index]}`,
              color: seriesColor(palette, index),
              dashed: index > 0,
              width: 2,
              pick,
            },
          ],
        })),
      ),
    [recordings, flowId, palette],
  );
  if (!means || !busiest) return null;
  return (
    <>
      {flows.length > 1 && (
        <NativeSelect
          size="xs"
          aria-label="Flow"
          data={flows}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
      )}
      <Key lines={means.flatMap(({ lines }) => lines)} />
      {[THROUGHPUT, LOSS, LATENCY].map((measure) => (
        <MeasureChart key={measure.title} player={player} measure={measure} sources={means} />
      ))}
      <MeasureChart player={player} measure={RECIRCULATION} sources={busiest} />
      <Text size="xs" c="dimmed">
        Means over the flow's receivers, and the busiest switch's recirculation. Each run has its own window
        length.
      </Text>
    </>
  );
}

function Figures({ a, b }: { a: Run; b: Run }) {
  const results = [useRun(a.id), useRun(b.id)].map(({ data }) =>
    data?.result?.kind === "simulate" ? data.result : undefined,
  );
  const [left, right] = results.map((result) => result && summarise(result));
  if (!left || !right) return <Text size="sm">Loading…</Text>;
  return (
    <>
      <Table aria-label="Figures of both runs">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>All flows</Table.Th>
            {SIDES.map((side) => (
              <Table.Th key={side} ta="right">
                {side}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {left.map((tile, row) => (
            <Table.Tr key={tile.label}>
              <Table.Td>{tile.label}</Table.Td>
              {[tile, right[row]].map((cell, index) => (
                <Table.Td key={SIDES[index]} ta="right">
                  <Text size="sm" fw={tile.value === right[row]?.value ? 400 : 650}>
                    {cell?.value}
                  </Text>
                  <Text size="xs" c="dimmed">
                    {cell?.note}
                  </Text>
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Text size="sm">
        The fingerprints {results[0]?.fingerprint === results[1]?.fingerprint ? "are equal" : "differ"}.
      </Text>
    </>
  );
}
