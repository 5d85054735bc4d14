import { Choice } from "../ui/Choice";
import { useLab } from "./LabContext";
import type { Path } from "./merge";
import { getIn, setIn } from "./paths";
import { useDraft } from "./useDraft";
import { schemaAt, useSchema } from "./useSchema";
import { wordFor } from "./words";

/** Changes a key of the lab and saves at once, for a view that shows the effect. */
export function useSetNow(): (path: Path, value: unknown) => void {
  const [, draft] = useDraft();
  return (path, value) => {
    draft.edit((lab) => setIn(lab, path, value));
    // The header tells of a failure.
    draft.save().catch(() => {});
  };
}

/** A choice among the values that the schema allows for a key of the lab. */
export function Setting({ label, path }: { label: string; path: Path }) {
  const { canEdit } = useLab();
  const [{ document }] = useDraft();
  const set = useSetNow();
  const { enum: choices = [], default: fallback } = schemaAt(useSchema().data, path);
  return (
    <Choice
      label={label}
      disabled={!canEdit}
      options={choices.map((value) => ({ value: String(value), label: wordFor(value) }))}
      value={String(getIn(document, path) ?? fallback ?? "")}
      onChange={(chosen) =>
        set(
          path,
          choices.find((value) => String(value) === chosen),
        )
      }
    />
  );
}
