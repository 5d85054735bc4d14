import { Badge, Button, Grid, NavLink, Paper, Stack } from "@mantine/core";
import { IconGitFork, IconRestore } from "@tabler/icons-react";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link, useSearchParams } from "react-router";
import { api, body } from "../../api/client";
import { downloadFrom, fileStem } from "../../api/files";
import { useMe } from "../../api/me";
import { useChange } from "../../api/useChange";
import { labKey, useLab } from "../../lab/LabContext";
import { DownloadButton } from "../../ui/DownloadButton";
import { Page, Panel } from "../../ui/Page";
import { Pager } from "../../ui/Pager";
import { Loaded } from "../../ui/States";
import { When } from "../../ui/When";
import { useFork } from "../sharing/useFork";
import { Diff } from "./Diff";

const PAGE_SIZE = 10;

export default function HistoryPage() {
  const { id, revision: newest, document, canEdit, save } = useLab();
  const [query, setQuery] = useSearchParams();
  const shown = Number(query.get("revision")) || newest;
  const [page, setPage] = useState(Math.max(0, Math.floor((newest - shown) / PAGE_SIZE)));
  const revisions = useQuery({
    queryKey: ["revisions", id, newest, page],
    queryFn: () =>
      body(
        api.GET("/api/v1/labs/{id}/revisions", {
          params: { path: { id }, query: { page, size: PAGE_SIZE } },
        }),
      ),
    placeholderData: keepPreviousData,
  });
  const restore = useChange(labKey(id), "The revision was not restored", async () => {
    await api.POST("/api/v1/labs/{id}/revisions/{revision}/restore", {
      params: { path: { id, revision: shown }, header: { "If-Match": `"${await save()}"` } },
    });
    setQuery({});
    setPage(0);
  });
  const fork = useFork();
  const hasAccount = Boolean(useMe().data?.user);

  return (
    <Page
      inLab
      title="History"
      about="Every save is a revision. Restoring one saves it again as the newest, so nothing is lost."
    >
      <Grid>
        <Grid.Col span={{ base: 12, sm: 4, lg: 3 }}>
          <Loaded query={revisions}>
            {(found) => (
              <Stack gap="xs">
                <Paper component="nav" aria-label="Revisions" withBorder style={{ overflow: "hidden" }}>
                  {found.items.map(({ revision, author, createdAt, restoredFrom }) => (
                    <NavLink
                      key={revision}
                      component={Link}
                      to={`?revision=${revision}`}
                      py={6}
                      active={revision === shown}
                      label={`Revision ${revision}${restoredFrom ? `, restored from ${restoredFrom}` : ""}`}
                      description={
                        <>
                          {author}, <When time={createdAt} />
                        </>
                      }
                      rightSection={revision === newest && <Badge size="sm">Newest</Badge>}
                    />
                  ))}
                </Paper>
                <Pager of={found} onChange={setPage} />
              </Stack>
            )}
          </Loaded>
        </Grid.Col>
        <Grid.Col span={{ base: 12, sm: 8, lg: 9 }}>
          <Panel
            title={`Revision ${shown}`}
            action={
              <>
                <DownloadButton
                  label="YAML"
                  save={() =>
                    downloadFrom(
                      `/api/v1/labs/${id}/file?revision=${shown}`,
                      `${fileStem(document.name)}-r${shown}.lab.yaml`,
                    )
                  }
                />
                {hasAccount && (
                  <Button
                    size="xs"
                    variant="default"
                    leftSection={<IconGitFork size={14} />}
                    onClick={() => fork.mutate({ id, name: document.name, revision: shown })}
                  >
                    Fork from here
                  </Button>
                )}
                {canEdit && shown !== newest && (
                  <Button
                    size="xs"
                    leftSection={<IconRestore size={14} />}
                    loading={restore.isPending}
                    onClick={() => restore.mutate()}
                  >
                    Restore
                  </Button>
                )}
              </>
            }
          >
            <Diff key={shown} revision={shown} />
          </Panel>
        </Grid.Col>
      </Grid>
    </Page>
  );
}
