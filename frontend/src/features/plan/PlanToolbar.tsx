import { Button, Switch, Tooltip } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { api, body } from "../../api/client";
import { useLab } from "../../lab/LabContext";
import { asDocument } from "../../lab/labStore";
import { merge, type Path } from "../../lab/merge";
import { getIn, setIn } from "../../lab/paths";
import { useDraft } from "../../lab/useDraft";
import { schemaAt, useSchema } from "../../lab/useSchema";
import { wordFor } from "../../lab/words";
import { Choice } from "../../ui/Choice";
import { notifyError } from "../../ui/notify";

/** The settings that the plan follows. Changing one is an edit of the lab. */
export function PlanToolbar() {
  const { id, canEdit } = useLab();
  const [{ document }, draft] = useDraft();
  const schema = useSchema().data;
  const given = !!document.subsets?.length;
  const planned = !given && (document.bier?.mode ?? "bier-te") === "bier-te";

  const set = (path: Path, value: unknown) => {
    draft.edit((lab) => setIn(lab, path, value));
    draft.save().catch(() => {});
  };
  const choice = (label: string, path: Path) => {
    const { enum: choices = [], default: fallback } = schemaAt(schema, path);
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
  };
  const write = useMutation({
    mutationFn: async () => {
      const params = { path: { id }, query: { revision: await draft.save() } };
      const base = draft.state.saved.document;
      const answer = await body(api.GET("/api/v1/labs/{id}/planned-document", { params }));
      draft.edit((lab) => merge(base, asDocument(answer.document), lab, "mine").value);
      await draft.save();
    },
    onError: (error) => notifyError("The plan was not written", error),
  });
  const release = () =>
    draft.edit((lab) => setIn(setIn(lab, ["subsets"], undefined), ["tunnels"], undefined));

  return (
    <>
      {choice("BitString length", ["bier", "bitStringLength"])}
      {planned && choice("Goal", ["planner", "goal"])}
      {planned && (
        <Tooltip label="Ingresses are never transit nodes, as the paper asks" refProp="rootRef">
          <Switch
            size="xs"
            label="Strict"
            disabled={!canEdit}
            checked={document.planner?.strict ?? false}
            onChange={({ target }) => set(["planner", "strict"], target.checked || undefined)}
          />
        </Tooltip>
      )}
      {canEdit && planned && (
        <Tooltip label="Makes these subsets your own, to change in the editor">
          <Button
            ml="auto"
            size="xs"
            variant="default"
            loading={write.isPending}
            onClick={() => write.mutate()}
          >
            Write into the lab
          </Button>
        </Tooltip>
      )}
      {canEdit && given && (
        <Tooltip label="Removes the lab's own subsets and tunnels. Undo in the editor brings them back.">
          <Button ml="auto" size="xs" variant="default" onClick={release}>
            Let the planner decide
          </Button>
        </Tooltip>
      )}
    </>
  );
}
