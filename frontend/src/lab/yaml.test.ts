import { expect, test } from "vitest";
import { parse } from "yaml";
import type { LabDocument } from "./document";
import { setIn } from "./paths";
import { toYaml } from "./yaml";

const AWKWARD = [
  "NO",
  "007",
  "1e3",
  "null",
  "~",
  "a: b",
  "#x",
  " x ",
  "x, y",
  "[",
  "*a",
  "<<",
  '"',
  "Zürich",
  "a\nb",
  "---",
];

const document: LabDocument = {
  version: 1,
  name: "Lab",
  topology: { nodes: [{ id: "NO" }, { id: "007" }] },
  bier: { ttl: 16 },
};
const text = `# A lab
version: 1
name: Lab # its name
topology:
  nodes:
    - {id: NO}
    # the agent
    - {id: 007}
bier:
  ttl: 16
`;

test.each(["1.1", "1.2"] as const)("awkward ids come back as text in YAML %s", (version) => {
  const layout = Object.fromEntries(AWKWARD.map((id) => [id, { x: -1.5, y: 0 }]));
  const lab = { ...document, topology: { nodes: AWKWARD.map((id) => ({ id, bfer: false })) }, layout };
  const read = parse(toYaml(lab), { version });
  expect(read.topology).toEqual(lab.topology);
  expect(Object.keys(read.layout)).toEqual(AWKWARD);
});

test("an edit changes only its own line", () => {
  expect(toYaml(setIn(document, ["name"], "Yes: no"), { text, document })).toBe(
    text.replace("Lab #", '"Yes: no" #'),
  );
});

test("a comment stays with its item when another is added before it", () => {
  const nodes = [{ id: "NO" }, { id: "new" }, { id: "007" }];
  const written = toYaml(setIn(document, ["topology", "nodes"], nodes), { text, document });
  expect(written).toBe(text.replace("    # the agent", "    - {id: new}\n    # the agent"));
});

test("editing one use of an anchor leaves the other as it was", () => {
  const shared = {
    ...document,
    switch: { model: "ideal" },
    topology: { nodes: [{ id: "A", switch: { model: "ideal" } }] },
  };
  const anchored =
    "version: 1\nname: Lab\nswitch: &s {model: ideal}\ntopology: {nodes: [{id: A, switch: *s}]}\nbier: {ttl: 16}";
  const edited = setIn(shared, ["switch", "model"], "tofino2");
  expect(parse(toYaml(edited, { text: anchored, document: shared }))).toEqual(edited);
});
