import { Alert, Button, Center, Loader, Stack, Text } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ApiError, messageOf } from "../api/errors";
import { ProblemList } from "./ProblemList";

export function Loading({ label = "Loading" }: { label?: string }) {
  return (
    <Center h="100%" p="xl" role="status">
      <Stack align="center" gap="xs">
        <Loader size="sm" />
        <Text size="sm" c="dimmed">
          {label}…
        </Text>
      </Stack>
    </Center>
  );
}

interface EmptyProps {
  title: string;
  icon?: ReactNode;
  /** A sentence on what to do next. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ title, icon, children, action }: EmptyProps) {
  return (
    <Center h="100%" p="xl">
      <Stack align="center" gap="xs" maw={440} ta="center" c="dimmed">
        {icon}
        <Text fw={600} c="var(--mantine-color-text)">
          {title}
        </Text>
        {children && <Text size="sm">{children}</Text>}
        {action}
      </Stack>
    </Center>
  );
}

interface ErrorProps {
  error: unknown;
  title?: string;
  onRetry?: () => void;
}

/** An error in place, such as under a form. */
export function ErrorAlert({ error, title = "That did not work", onRetry }: ErrorProps) {
  const problems = error instanceof ApiError ? error.problems : [];
  return (
    <Alert color="red" title={title} icon={<IconAlertTriangle size={18} />}>
      {problems.length > 0 ? <ProblemList problems={problems} /> : messageOf(error)}
      {onRetry && (
        <Button display="block" mt="xs" size="xs" variant="default" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

/** An error that takes the place of a view. */
export function ErrorState(props: ErrorProps) {
  return (
    <Center h="100%" p="md">
      <Stack maw={640} w="100%">
        <ErrorAlert title="This could not be loaded" {...props} />
      </Stack>
    </Center>
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T>;
  label?: string;
  children: (data: T) => ReactNode;
}

/** Shows a query's data, or its loading or error state. */
export function Loaded<T>({ query, label, children }: LoadedProps<T>) {
  if (query.data !== undefined) return children(query.data);
  if (query.isError) return <ErrorState error={query.error} onRetry={() => query.refetch()} />;
  return <Loading label={label} />;
}
