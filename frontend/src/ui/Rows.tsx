import { Table, VisuallyHidden } from "@mantine/core";
import type { ReactNode } from "react";

interface RowsProps {
  label: string;
  /** The columns' titles. The rows end with one more cell, for their actions. */
  titles: readonly string[];
  children: ReactNode;
}

/** A list of things that can be acted on, as a table. */
export function Rows({ label, titles, children }: RowsProps) {
  return (
    <Table.ScrollContainer minWidth={0} type="native">
      <Table aria-label={label} highlightOnHover style={{ fontVariantNumeric: "normal" }}>
        <Table.Thead>
          <Table.Tr c="dimmed" fz="xs">
            {titles.map((title) => (
              <Table.Th key={title} fw={600}>
                {title}
              </Table.Th>
            ))}
            <Table.Th>
              <VisuallyHidden>Actions</VisuallyHidden>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>{children}</Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
