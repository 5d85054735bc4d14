import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useComputedColorScheme } from "@mantine/core";
import { basicSetup } from "codemirror";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Problem } from "../../../api/errors";
import classes from "../editor.module.css";

interface Props {
  text: string;
  problems: readonly Problem[] | undefined;
  readOnly: boolean;
  onChange: (text: string) => void;
}

const FROM_OUTSIDE = Annotation.define<boolean>();

const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--mantine-color-anchor)" },
  { tag: tags.string, color: "light-dark(#8a4b00, #f0c674)" },
  { tag: [tags.comment, tags.punctuation], color: "var(--mantine-color-dimmed)" },
]);

const STYLE = {
  "&": { height: "100%", fontSize: "12.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mantine-font-family-monospace)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--mantine-color-dimmed)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "#8881" },
};

export function YamlEditor({ text, problems, readOnly, onChange }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const dark = useComputedColorScheme("light", { getInitialValueInEffect: false }) === "dark";
  const changed = useEffectEvent(onChange);
  const currentText = useEffectEvent(() => text);

  useEffect(() => {
    const extensions = [
      basicSetup,
      yaml(),
      lintGutter(),
      EditorView.lineWrapping,
      syntaxHighlighting(HIGHLIGHTS),
      EditorView.theme(STYLE, { dark }),
      EditorState.readOnly.of(readOnly),
      EditorView.contentAttributes.of({ "aria-label": "The lab as YAML", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((step) => step.annotation(FROM_OUTSIDE)))
          changed(state.doc.toString());
      }),
    ];
    const created = new EditorView({ doc: currentText(), extensions, parent: host.current ?? undefined });
    setView(created);
    return () => created.destroy();
  }, [readOnly, dark]);

  useEffect(() => {
    const changes = view && difference(view.state.doc.toString(), text.replaceAll("\r\n", "\n"));
    if (changes)
      view.dispatch({ changes, annotations: [FROM_OUTSIDE.of(true), Transaction.addToHistory.of(false)] });
  }, [view, text]);

  useEffect(() => {
    if (!view) return;
    const { doc } = view.state;
    const diagnostics = (problems ?? []).map(({ path, line, message }) => {
      const at = doc.line(Math.max(1, Math.min(line ?? 1, doc.lines)));
      const from = at.to - at.text.trimStart().length;
      return { from, to: at.to, severity: "error" as const, message: path ? `${path}: ${message}` : message };
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [view, problems]);

  return <div ref={host} className={classes.yamlEditor} />;
}

/** The one stretch in which two texts differ; replacing only that keeps the cursor and the scroll position. */
function difference(before: string, after: string) {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
