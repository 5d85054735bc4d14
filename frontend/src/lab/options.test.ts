import { expect, test } from "vitest";
import { namesOf } from "./options";

test("a link's id gives way to its name in a text, and other numbers stay", () => {
  const nodes = [
    { id: "1", label: "Oslo" },
    { id: "2", label: "Rome" },
  ];
  const { inText } = namesOf({ nodes, links: [{ a: "1", b: "2" }] });
  expect(inText("SI 1, link 1-2 down, bits 1-2")).toBe("SI 1, link Oslo – Rome down, bits 1-2");
  expect(inText("The loss of link 1-2. A link that is unknown")).toBe(
    "The loss of link Oslo – Rome. A link that is unknown",
  );
});
