import { Badge, Box, SegmentedControl, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import { useNavigate } from "react-router";
import type { Schemas } from "../../api/client";
import { only } from "../../canvas/elements";
import { Legend } from "../../canvas/Legend";
import { TopologyCanvas } from "../../canvas/TopologyCanvas";
import type { Element } from "../../canvas/types";
import type { Elements } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { Needs } from "../../lab/Needs";
import { namesOf } from "../../lab/options";
import { useRevision } from "../../lab/useRevision";
import { usePalette } from "../../ui/palette";
import { Empty, ErrorAlert, Loading } from "../../ui/States";
import { useQueryState } from "../../ui/useQueryState";
import { When } from "../../ui/When";
import { Workspace } from "../../ui/Workspace";
import { traceUrl } from "../trace/useTrace";
import { drawImpacts, drawLoads } from "./drawResilience";
import { ownLosses } from "./ownLosses";
import { loadText, Report } from "./Report";
import { isUnderWay, useVerifyRun } from "./useVerifyRun";
import { VerifyControls } from "./VerifyControls";
import { impactText, judge } from "./verdicts";

export default function ResiliencePage() {
  const lab = useLab();
  const palette = usePalette();
  const navigate = useNavigate();
  const [query, setQuery] = useQueryState();
  const [highlight, setHighlight] = useState<Elements>();
  const { run, loading, start, cancel, ...verified } = useVerifyRun();
  const revision = useRevision(run?.revision);
  const document = revision.document ?? lab.document;
  const result = revision.document && verified.result;
  const loads = query.get("show") === "loads";
  const everySource = run?.request.everySource ?? false;
  const judged = useMemo(
    () => (result ? judge(result, ownLosses(document, everySource)) : []),
    [result, document, everySource],
  );
  const drawing = useMemo(
    () => result && (loads ? drawLoads(result, palette) : drawImpacts(judged, palette)),
    [result, loads, judged, palette],
  );
  const flow = document.flows?.[0];
  if (!flow)
    return <Needs what="flows">The resilience map shows what each failure does to a lab's flows.</Needs>;

  const openWitness = (witness: Schemas["TraceRequest"]) =>
    navigate(traceUrl(lab.id, witness, revision.outdated ? run?.revision : undefined));
  const openFailure = (failed: Schemas["Elements"]) => {
    const same = (other: Elements = {}) =>
      `${other.links}|${other.nodes}` === `${failed.links}|${failed.nodes}`;
    openWitness(
      result?.findings.find(({ witness }) => same(witness.failed))?.witness ?? { flow: flow.id, failed },
    );
  };
  const loadOf = ({ kind, id }: Element) =>
    kind === "link" ? result?.linkLoads.find(({ link }) => link === id) : undefined;
  const pick = (element: Element | null) => {
    if (!element) return;
    const alone = { links: [], nodes: [], ...only(element) };
    const failed = loads ? loadOf(element)?.worstFailure : alone;
    if (failed) openFailure(failed);
  };
  const describe = (element: Element) => {
    const impact = judged.find((one) => one.impact[element.kind] === element.id)?.impact;
    const load = loadOf(element);
    const text = loads ? load && `${loadText(load)} Gbit/s` : impact && `If it fails: ${impactText(impact)}`;
    return (
      text && (
        <>
          <Text size="xs">{text}</Text>
          <Text size="xs" c="dimmed">
            Click to see the trace
          </Text>
        </>
      )
    );
  };

  const toolbar = (
    <>
      <SegmentedControl
        size="xs"
        aria-label="What the map shows"
        value={loads ? "loads" : "failures"}
        onChange={(show) => setQuery({ show: show === "loads" ? show : undefined })}
        data={[
          { value: "failures", label: "Effect of each failure" },
          { value: "loads", label: "Worst load" },
        ]}
      />
      {result && run && (
        <Text size="xs" c="dimmed" ml="auto">
          Revision {run.revision}, verified <When time={run.finishedAt} />
          {everySource && " from every source"}
        </Text>
      )}
      {result && revision.outdated && <Badge color="orange">The lab has changed since</Badge>}
    </>
  );
  const error = verified.error ?? revision.error ?? (run?.status === "failed" ? new Error(run.error) : null);
  const panel = (
    <>
      <VerifyControls run={run} start={start} cancel={cancel} />
      {error ? (
        <Box p="md">
          <ErrorAlert title="There is no result" error={error} />
        </Box>
      ) : result && run ? (
        <Report
          run={run}
          result={result}
          judged={judged}
          names={namesOf(document.topology)}
          onHover={setHighlight}
          onWitness={openWitness}
          onFailure={openFailure}
        />
      ) : (
        <div>
          {loading || run?.status === "succeeded" ? (
            <Loading />
          ) : (
            !isUnderWay(run) && (
              <Empty title={run ? "The verification was cancelled" : "Not verified yet"}>
                {lab.canEdit ? "Press Verify" : "Ask an editor of this lab to verify it,"} to colour each link
                and node by what its failure does.
              </Empty>
            )
          )}
        </div>
      )}
    </>
  );
  return (
    <Workspace toolbar={toolbar} panelLabel="Verification" panel={panel}>
      <TopologyCanvas
        {...drawing?.props}
        document={document}
        label="Resilience map"
        viewKey={lab.id}
        highlight={highlight}
        describe={describe}
        onPick={pick}
      >
        {!!drawing?.legend.length && <Legend items={drawing.legend} />}
      </TopologyCanvas>
    </Workspace>
  );
}
