import { expect, test } from "vitest";
import { merge } from "./merge";

test("lists of things with ids are joined thing by thing", () => {
  const base = [
    { id: "A", n: 1 },
    { id: "B", n: 1 },
  ];
  const mine = [
    { id: "A", n: 2 },
    { id: "B", n: 1 },
    { id: "C", n: 1 },
  ];
  const theirs = [
    { id: "A", n: 1 },
    { id: "D", n: 1 },
  ];
  expect(merge(base, mine, theirs, "mine")).toEqual({
    value: [
      { id: "A", n: 2 },
      { id: "D", n: 1 },
      { id: "C", n: 1 },
    ],
    clashes: [],
  });
});

test("changing what the other side removed is a clash", () => {
  const { value, clashes } = merge(
    { flows: [{ id: "tv", n: 1 }] },
    { flows: [{ id: "tv", n: 2 }] },
    { flows: [] },
    "theirs",
  );
  expect(value).toEqual({ flows: [] });
  expect(clashes).toEqual([{ path: "flows[tv]", mine: { id: "tv", n: 2 }, theirs: undefined }]);
});

test("a path is one value, since a mix of two would be neither's", () => {
  expect(merge(["x"], ["x", "y"], ["z"], "mine").clashes).toHaveLength(1);
});

test("keys that are names of an object's own machinery are plain keys", () => {
  const mine = JSON.parse('{"__proto__": {"x": 1}}');
  const { value } = merge<object>({}, mine, { constructor: { x: 2 } }, "mine");
  expect(JSON.stringify(value)).toBe('{"constructor":{"x":2},"__proto__":{"x":1}}');
});
