import { Button } from "@mantine/core";
import { IconGitFork } from "@tabler/icons-react";
import { api } from "../../api/client";
import { useMe } from "../../api/me";
import { useLab } from "../../lab/LabContext";
import { Page, Panel } from "../../ui/Page";
import { Empty } from "../../ui/States";
import { Grants } from "../account/Grants";
import { Members } from "./Members";
import { useFork } from "./useFork";

export default function SharingPage() {
  const { id, role, document } = useLab();
  const user = useMe().data?.user;
  const fork = useFork();
  if (!user) {
    return <Empty title="You are viewing this lab by a link">With an account you could fork it.</Empty>;
  }
  return (
    <Page
      inLab
      title="Sharing"
      about="Everyone who has the lab open sees edits and runs as they happen."
      width={860}
    >
      <Panel
        title="Members"
        about="Viewers look and fork. Editors also change the lab and run it. Owners also share and delete it."
      >
        <Members me={user.username} />
      </Panel>
      {role === "owner" && (
        <Panel title="View-only links" about="Anyone with a link sees the lab and its runs, with no account.">
          <Grants
            noun="link"
            queryKey={["links", id]}
            list={(page) => api.GET("/api/v1/labs/{id}/links", { params: { path: { id }, query: { page } } })}
            create={(request) =>
              api.POST("/api/v1/labs/{id}/links", { params: { path: { id } }, body: request })
            }
            revoke={(linkId) =>
              api.DELETE("/api/v1/labs/{id}/links/{linkId}", { params: { path: { id, linkId } } })
            }
          />
        </Panel>
      )}
      <Panel
        title="Fork"
        about="A fork is a copy of your own, without the members, history and runs. For a class, share a link and let each student fork."
        action={
          <Button
            variant="default"
            leftSection={<IconGitFork size={16} />}
            loading={fork.isPending}
            onClick={() => fork.mutate({ id, name: document.name })}
          >
            Fork this lab
          </Button>
        }
      />
    </Page>
  );
}
