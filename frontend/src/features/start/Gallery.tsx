import { LoadingOverlay, SimpleGrid, Text, UnstyledButton } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Loaded } from "../../ui/States";
import { TOUR } from "../tour/steps";
import { type Example, examplesQuery, useCreateLab } from "./labs";
import { Picture } from "./Picture";
import classes from "./start.module.css";

/** The tour's examples come first, in its order. */
function rank({ name }: Example): number {
  const step = TOUR.findIndex(({ example }) => example === name);
  return step < 0 ? TOUR.length : step;
}

export function Gallery() {
  const create = useCreateLab();
  return (
    <Loaded query={useQuery(examplesQuery)}>
      {(examples) => (
        <SimpleGrid cols={{ base: 1, xs: 2, sm: 3, md: 4 }}>
          {examples
            .toSorted((a, b) => rank(a) - rank(b))
            .map(({ name, title, description, document, yaml }) => (
              <UnstyledButton
                key={name}
                className={classes.card}
                title={description}
                disabled={create.isPending}
                onClick={() => create.mutate({ file: yaml, tab: "/trace" })}
              >
                <LoadingOverlay visible={create.isPending && create.variables.file === yaml} />
                <Picture document={document} />
                <Text component="span" fw={600} size="sm" px="sm" pt="sm">
                  {title}
                </Text>
                <Text component="span" size="xs" c="dimmed" mx="sm" mt={2} mb="sm" lineClamp={3}>
                  {description}
                </Text>
              </UnstyledButton>
            ))}
        </SimpleGrid>
      )}
    </Loaded>
  );
}
