import { Button, Switch, Table } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, body, type Schemas } from "../../api/client";
import { useMe } from "../../api/me";
import { useChange } from "../../api/useChange";
import { Pager } from "../../ui/Pager";
import { Rows } from "../../ui/Rows";
import { Loaded } from "../../ui/States";
import { When } from "../../ui/When";
import { Secret } from "../account/Secret";

const KEY = ["users"];

export function Users() {
  const me = useMe().data?.user;
  const [page, setPage] = useState(0);
  const users = useQuery({
    queryKey: [...KEY, page],
    queryFn: () => body(api.GET("/api/v1/users", { params: { query: { page } } })),
    placeholderData: keepPreviousData,
  });
  const update = useChange(
    KEY,
    "The user was not changed",
    ({ userId, ...change }: Schemas["UserChange"] & { userId: string }) =>
      api.PUT("/api/v1/users/{userId}", { params: { path: { userId } }, body: change }),
  );
  const reset = useChange(KEY, "The link was not made", (userId: string) =>
    body(api.POST("/api/v1/users/{userId}/password-reset", { params: { path: { userId } } })),
  );

  return (
    <Loaded query={users}>
      {(found) => (
        <>
          {reset.data && (
            <Secret label={`Password reset link for ${reset.data.name}`} secrets={[reset.data.url]} />
          )}
          <Rows label="Users" titles={["Username", "Joined", "Administrator", "Enabled"]}>
            {found.items.map(({ id: userId, username, createdAt, admin, disabled }) => (
              <Table.Tr key={userId}>
                <Table.Td>{username}</Table.Td>
                <Table.Td>
                  <When time={createdAt} />
                </Table.Td>
                <Table.Td>
                  <Switch
                    aria-label={`${username} is an administrator`}
                    checked={admin}
                    disabled={userId === me?.id}
                    onChange={() => update.mutate({ userId, admin: !admin })}
                  />
                </Table.Td>
                <Table.Td>
                  <Switch
                    aria-label={`${username} is enabled`}
                    checked={!disabled}
                    disabled={userId === me?.id}
                    onChange={() => update.mutate({ userId, disabled: !disabled })}
                  />
                </Table.Td>
                <Table.Td ta="right">
                  <Button size="compact-xs" variant="default" onClick={() => reset.mutate(userId)}>
                    Reset password
                  </Button>
                </Table.Td>
              </Table.Tr>
            ))}
          </Rows>
          <Pager of={found} onChange={setPage} />
        </>
      )}
    </Loaded>
  );
}
