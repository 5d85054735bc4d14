import { Button } from "@mantine/core";
import { IconGitFork } from "@tabler/icons-react";
import { Link } from "react-router";
import { useMe } from "../../api/me";
import { useLab } from "../../lab/LabContext";
import { useSignInUrl } from "../signin/useSignInUrl";
import { useFork } from "./useFork";

/** Gives a viewer a copy of the open lab. A visitor with no account has to sign in for it. */
export function ForkButton() {
  const { id, document } = useLab();
  const fork = useFork();
  const signInUrl = useSignInUrl();
  const look = { size: "xs", flex: "none", leftSection: <IconGitFork size={14} /> };
  return useMe().data?.user ? (
    <Button {...look} loading={fork.isPending} onClick={() => fork.mutate({ id, name: document.name })}>
      Fork
    </Button>
  ) : (
    <Button {...look} component={Link} to={signInUrl} variant="default">
      Sign in to fork
    </Button>
  );
}
