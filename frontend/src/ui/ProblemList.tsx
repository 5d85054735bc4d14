import { Code, Stack, Text } from "@mantine/core";
import type { Problem } from "../api/errors";

const SHOWN = 20;

/** What is wrong with an input, each with its path and line. */
export function ProblemList({ problems }: { problems: readonly Problem[] }) {
  return (
    <Stack gap={4} ta="left">
      {problems.slice(0, SHOWN).map(({ path, line, message }) => (
        <Text key={`${path} ${line} ${message}`} size="sm" style={{ overflowWrap: "anywhere" }}>
          {path && <Code mr={6}>{path}</Code>}
          {message}
          {line != null && ` (line ${line})`}
        </Text>
      ))}
      {problems.length > SHOWN && <Text size="sm">and {problems.length - SHOWN} more</Text>}
    </Stack>
  );
}
