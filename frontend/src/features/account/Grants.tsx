import { Button, Group, NumberInput, Select, Stack, Table, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { keepPreviousData, type QueryKey, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { body, type Schemas } from "../../api/client";
import { useChange } from "../../api/useChange";
import { Form } from "../../ui/Form";
import { Pager } from "../../ui/Pager";
import { Rows } from "../../ui/Rows";
import { Loaded } from "../../ui/States";
import { When } from "../../ui/When";
import { Secret } from "./Secret";

const LIFETIMES = [
  { value: "1", label: "1 day" },
  { value: "14", label: "14 days" },
  { value: "90", label: "90 days" },
  { value: "365", label: "1 year" },
];

interface GrantsProps {
  noun: "token" | "invitation" | "link";
  queryKey: QueryKey;
  list: (page: number) => Promise<{ data?: Schemas["PageGrant"] }>;
  create: (request: Schemas["GrantRequest"]) => Promise<{ data?: Schemas["NewGrant"] }>;
  revoke: (id: string) => Promise<unknown>;
}

/** Makes, lists and revokes secrets of one kind. */
export function Grants({ noun, queryKey, ...calls }: GrantsProps) {
  const [page, setPage] = useState(0);
  const [name, setName] = useInputState("");
  const expiring = noun === "invitation";
  const [days, setDays] = useState(expiring ? "14" : "never");
  const grants = useQuery({
    queryKey: [...queryKey, page],
    queryFn: () => body(calls.list(page)),
    placeholderData: keepPreviousData,
  });
  const [count, setCount] = useState<string | number>(1);
  const [made, setMade] = useState<Schemas["NewGrant"][]>([]);
  const create = useChange(queryKey, `The ${noun} was not made`, async () => {
    const expiresInDays = days === "never" ? undefined : Number(days);
    const batch: typeof made = [];
    for (let number = 1; number <= (Number(count) || 1); number++) {
      const numbered = Number(count) > 1 ? `${name} ${number}`.trim() : name;
      batch.push(await body(calls.create({ name: numbered, expiresInDays })));
      // Those that were made stay in view if a later one is refused.
      setMade([...batch]);
    }
    setName("");
  });
  const revoke = useChange(queryKey, `The ${noun} was not revoked`, async (id: string) => {
    await calls.revoke(id);
    setMade((shown) => shown.filter((grant) => grant.id !== id));
  });

  return (
    <Stack gap="sm">
      <Form onSubmit={() => create.mutate()}>
        <Group align="flex-end" gap="xs">
          <TextInput
            label="What it is for"
            flex="1 1 160px"
            maxLength={190}
            value={name}
            onChange={setName}
          />
          {noun === "invitation" && (
            <NumberInput
              label="How many"
              w={90}
              min={1}
              max={200}
              allowDecimal={false}
              value={count}
              onChange={setCount}
            />
          )}
          <Select
            label="Valid for"
            w={150}
            data={expiring ? LIFETIMES : [...LIFETIMES, { value: "never", label: "Until revoked" }]}
            allowDeselect={false}
            value={days}
            onChange={(value) => value && setDays(value)}
          />
          <Button type="submit" loading={create.isPending}>
            Create {noun}
          </Button>
        </Group>
      </Form>
      {made.length > 0 && (
        <Secret
          label={`New ${noun}${made.length > 1 ? "s" : ""}`}
          secrets={made.map(({ token, url }) => (noun === "token" ? token : url))}
        />
      )}
      <Loaded query={grants}>
        {(found) =>
          found.total === 0 ? (
            <Text size="sm" c="dimmed">
              There is no {noun} in force.
            </Text>
          ) : (
            <>
              <Rows label={`${noun}s`} titles={["For", "Made", "Expires", "Last used"]}>
                {found.items.map((grant) => (
                  <Table.Tr key={grant.id}>
                    <Table.Td style={{ overflowWrap: "anywhere" }}>{grant.name || "–"}</Table.Td>
                    <Table.Td>
                      <When time={grant.createdAt} />
                    </Table.Td>
                    <Table.Td>
                      <When time={grant.expiresAt} />
                    </Table.Td>
                    <Table.Td>
                      <When time={grant.lastUsedAt} />
                    </Table.Td>
                    <Table.Td ta="right">
                      <Button size="compact-xs" variant="default" onClick={() => revoke.mutate(grant.id)}>
                        Revoke
                      </Button>
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Rows>
              <Pager of={found} onChange={setPage} />
            </>
          )
        }
      </Loaded>
    </Stack>
  );
}
