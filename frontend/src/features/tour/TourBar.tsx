import { Button, CloseButton, Group, Text } from "@mantine/core";
import { useMatch } from "react-router";
import { TOUR } from "./steps";
import { useTour } from "./useTour";

/** The tour's text, in a strip under the lab that it speaks of. */
export function TourBar() {
  const { place, go, moving, end } = useTour();
  const openLab = useMatch("/labs/:id/*")?.params.id;
  const step = place && TOUR[place.step];
  if (!step || place.labId !== openLab) return null;
  return (
    <Group
      component="aside"
      aria-label="Tour"
      px="md"
      py="sm"
      gap="xl"
      wrap="nowrap"
      justify="space-between"
      bg="light-dark(var(--mantine-color-brand-0), #17243a)"
      style={{ borderTop: "2px solid var(--mantine-primary-color-filled)" }}
    >
      <div aria-live="polite" style={{ maxWidth: 1100 }}>
        <Text fw={600} size="sm">
          {place.step + 1} of {TOUR.length}: {step.title}
        </Text>
        <Text size="sm">{step.text}</Text>
      </div>
      <Group gap="xs" wrap="nowrap" flex="none">
        {place.step > 0 && (
          <Button size="xs" variant="default" disabled={moving} onClick={() => go(place.step - 1)}>
            Back
          </Button>
        )}
        <Button size="xs" loading={moving} onClick={() => go(place.step + 1)}>
          {place.step + 1 < TOUR.length ? "Next" : "Finish"}
        </Button>
        <CloseButton aria-label="Leave the tour" onClick={end} />
      </Group>
    </Group>
  );
}
