import { Button } from "@mantine/core";
import { Link, useRouteError } from "react-router";
import { Empty, ErrorState } from "../ui/States";

export function RouteError() {
  return (
    <ErrorState title="This page has stopped" error={useRouteError()} onRetry={() => location.reload()} />
  );
}

export function NotFound() {
  return (
    <Empty
      title="There is no such page"
      action={
        <Button component={Link} to="/" variant="default">
          Go to your labs
        </Button>
      }
    />
  );
}
