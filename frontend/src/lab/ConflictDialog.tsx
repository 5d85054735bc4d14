import { Button, Code, Group, Modal, Stack, Table, Text } from "@mantine/core";
import { useDraft } from "./useDraft";

const SHOWN = 12;

/** Asks whose change counts where two people changed the same thing. */
export function ConflictDialog() {
  const [{ conflict }, draft] = useDraft();
  if (!conflict) return null;
  const { clashes } = conflict;
  return (
    <Modal
      opened
      onClose={() => {}}
      withCloseButton={false}
      size="lg"
      title="Your edit clashes with a newer one"
    >
      <Stack>
        <Table layout="fixed" style={{ overflowWrap: "anywhere" }}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Where</Table.Th>
              <Table.Th>Yours</Table.Th>
              <Table.Th>Theirs</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {clashes.slice(0, SHOWN).map(({ path, mine, theirs }) => (
              <Table.Tr key={path}>
                <Table.Td>
                  <Code>{path}</Code>
                </Table.Td>
                <Table.Td>{describe(mine)}</Table.Td>
                <Table.Td>{describe(theirs)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
        <Text size="sm" c="dimmed">
          {clashes.length > SHOWN && `There are ${clashes.length - SHOWN} more clashes. `}
          All other changes of both of you are kept. Theirs stays in the history, and Undo brings yours back.
        </Text>
        <Group justify="flex-end">
          <Button variant="default" onClick={() => draft.resolve("theirs")}>
            Use theirs
          </Button>
          <Button onClick={() => draft.resolve("mine")}>Keep mine</Button>
        </Group>
      </Stack>
    </Modal>
  );
}

function describe(value: unknown): string {
  if (value === undefined) return "(removed)";
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
