import { IconCirclePlus, IconLine, IconPointer } from "@tabler/icons-react";

export const TOOLS = [
  { value: "select", label: "Select", key: "V", Icon: IconPointer, hint: undefined },
  { value: "node", label: "Add node", key: "N", Icon: IconCirclePlus, hint: "Click where a node should go" },
  {
    value: "link",
    label: "Connect",
    key: "C",
    Icon: IconLine,
    hint: "Drag from one node to another, or click the two in turn",
  },
] as const;

export type Tool = (typeof TOOLS)[number]["value"];
