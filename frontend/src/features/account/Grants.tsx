import { Alert, Button, CopyButton, Group, Select, Stack, Table, Text, TextInput } from "@mantine/core";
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
  const create = useChange(queryKey, `The ${noun} was not made`, () =>
    body(calls.create({ name, expiresInDays: days === "never" ? undefined : Number(days) })),
  );
  const revoke = useChange(queryKey, `The ${noun} was not revoked`, calls.revoke);
  const made = create.data?.id === revoke.variables ? undefined : create.data;

  return (
    <Stack gap="sm">
      <Form onSubmit={() => create.mutate(undefined, { onSuccess: () => setName("") })}>
        <Group align="flex-end" gap="xs">
          <TextInput
            label="What it is for"
            flex="1 1 160px"
            maxLength={200}
            value={name}
            onChange={setName}
          />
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
      {made && <Secret label={`New ${noun}`} secret={noun === "token" ? made.token : made.url} />}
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

/** A secret that the server tells only once. */
export function Secret({ label, secret }: { label: string; secret: string }) {
  return (
    <Alert role="status" p="sm">
      <Group align="flex-end" gap="xs" wrap="nowrap">
        <TextInput
          label={label}
          description="Copy it now. It is not shown again."
          flex={1}
          readOnly
          value={secret}
          onFocus={(event) => event.currentTarget.select()}
        />
        {/* A page served over plain HTTP to another machine has no clipboard. */}
        {navigator.clipboard && (
          <CopyButton value={secret}>
            {({ copied, copy }) => (
              <Button variant="default" w={90} onClick={copy}>
                {copied ? "Copied" : "Copy"}
              </Button>
            )}
          </CopyButton>
        )}
      </Group>
    </Alert>
  );
}
