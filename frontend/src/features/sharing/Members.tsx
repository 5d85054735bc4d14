import { Button, Group, NativeSelect, Table, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, body, type Schemas } from "../../api/client";
import { queryClient } from "../../api/queryClient";
import { useChange } from "../../api/useChange";
import { type Role, useLab, useLabMessages } from "../../lab/LabContext";
import { Form } from "../../ui/Form";
import { sentenceCase } from "../../ui/format";
import { Pager } from "../../ui/Pager";
import { Rows } from "../../ui/Rows";
import { Loaded } from "../../ui/States";

const MEMBER = "/api/v1/labs/{id}/members/{username}";
const ROLES = ["viewer", "editor", "owner"].map((value) => ({ value, label: sentenceCase(value) }));

export function Members({ me }: { me: string }) {
  const { id, role: myRole } = useLab();
  const navigate = useNavigate();
  const queryKey = ["members", id];
  const [page, setPage] = useState(0);
  const [newcomer, setNewcomer] = useInputState("");
  const [newRole, setNewRole] = useState<Role>("editor");
  const members = useQuery({
    queryKey: [...queryKey, page],
    queryFn: () => body(api.GET("/api/v1/labs/{id}/members", { params: { path: { id }, query: { page } } })),
    placeholderData: keepPreviousData,
  });
  useLabMessages(({ type }) => type === "access" && queryClient.invalidateQueries({ queryKey }));
  const assign = useChange(queryKey, "The member was not saved", ({ username, role }: Schemas["Member"]) =>
    api.PUT(MEMBER, { params: { path: { id, username } }, body: { role } }),
  );
  const remove = useChange(queryKey, "The member was not removed", async (username: string) => {
    await api.DELETE(MEMBER, { params: { path: { id, username } } });
    if (username === me) await navigate("/");
  });
  const owner = myRole === "owner";

  return (
    <>
      {owner && (
        <Form
          onSubmit={() =>
            assign.mutate({ username: newcomer.trim(), role: newRole }, { onSuccess: () => setNewcomer("") })
          }
        >
          <Group align="flex-end" gap="xs">
            <TextInput
              label="Username"
              flex="1 1 160px"
              required
              withAsterisk={false}
              autoComplete="off"
              value={newcomer}
              onChange={setNewcomer}
            />
            <NativeSelect
              label="Role"
              w={150}
              data={ROLES}
              value={newRole}
              onChange={(event) => setNewRole(event.currentTarget.value as Role)}
            />
            <Button type="submit">Add member</Button>
          </Group>
        </Form>
      )}
      <Loaded query={members}>
        {(found) => (
          <>
            <Rows label="Members" titles={["Member", "Role"]}>
              {found.items.map(({ username, role }) => (
                <Table.Tr key={username}>
                  <Table.Td>
                    {username}
                    {username === me && " (you)"}
                  </Table.Td>
                  <Table.Td>
                    {owner ? (
                      <NativeSelect
                        aria-label={`Role of ${username}`}
                        size="xs"
                        w={110}
                        data={ROLES}
                        value={role}
                        onChange={(event) =>
                          assign.mutate({ username, role: event.currentTarget.value as Role })
                        }
                      />
                    ) : (
                      sentenceCase(role)
                    )}
                  </Table.Td>
                  <Table.Td ta="right">
                    {(owner || username === me) && (
                      <Button size="compact-xs" variant="default" onClick={() => remove.mutate(username)}>
                        {username === me ? "Leave" : "Remove"}
                      </Button>
                    )}
                  </Table.Td>
                </Table.Tr>
              ))}
            </Rows>
            <Pager of={found} onChange={setPage} />
          </>
        )}
      </Loaded>
    </>
  );
}
