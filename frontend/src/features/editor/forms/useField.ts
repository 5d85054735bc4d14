import { ApiError } from "../../../api/errors";
import { useLab } from "../../../lab/LabContext";
import { type Path, pathText } from "../../../lab/merge";
import { getIn, setIn } from "../../../lab/paths";
import { useDraft } from "../../../lab/useDraft";
import { schemaAt, useSchema } from "../../../lab/useSchema";
import { sentenceCase } from "../../../ui/format";

const LABELS: Record<string, string> = {
  a: "From",
  b: "To",
  atUs: "Time (µs)",
  bfer: "Can receive (BFER)",
  bfrId: "BFR-id",
  bitStringLength: "BitString length",
  bufferBytes: "Buffer (bytes)",
  burstPackets: "Frames in a burst",
  delayUs: "Delay (µs)",
  detectionUs: "Detection (µs)",
  durationUs: "Duration (µs)",
  frameBytes: "Frame (bytes)",
  gbps: "Rate (Gbit/s)",
  hostGbps: "Host port (Gbit/s)",
  id: "ID",
  ipVersion: "IP version",
  lat: "Latitude",
  lon: "Longitude",
  maxTraces: "Most traces",
  pipelineNs: "Pipeline latency (ns)",
  queueBytes: "Queue (bytes)",
  recirculationGbps: "Recirculation (Gbit/s)",
  reconvergenceUs: "Reconvergence (µs)",
  si: "Set identifier",
  startUs: "Start (µs)",
  strict: "Strict ingresses",
  ttl: "TTL",
  windowUs: "Window (µs)",
};

/** One key of the lab file, with what the schema and the last refused save say of it. */
export function useField<T>(path: Path) {
  const [{ document, error }, draft] = useDraft();
  const root = useSchema().data;
  const key = String(path.at(-1));
  const place = pathText(path);
  const problems = error instanceof ApiError ? error.problems : [];
  return {
    key,
    document,
    schema: schemaAt(root, path),
    label: LABELS[key] ?? sentenceCase(key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)),
    value: getIn(document, path) as T | undefined,
    required: schemaAt(root, path.slice(0, -1)).required?.includes(key) ?? false,
    readOnly: !useLab().canEdit,
    error: problems.find((problem) => problem.path === place || problem.path.startsWith(`${place}[`))
      ?.message,
    set: (value: T | undefined, typing = false) =>
      draft.edit((lab) => setIn(lab, path, value), typing ? place : undefined),
  };
}
