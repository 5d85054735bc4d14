import { type CSSVariablesResolver, createTheme } from "@mantine/core";

export const FONT = '"Inter Variable", system-ui, sans-serif';

export const theme = createTheme({
  fontFamily: FONT,
  headings: {
    fontWeight: "600",
    sizes: { h1: { fontSize: "1.5rem" }, h2: { fontSize: "1.125rem" }, h3: { fontSize: "0.95rem" } },
  },
  primaryColor: "brand",
  primaryShade: 7,
  defaultRadius: "md",
  respectReducedMotion: true,
  cursorType: "pointer",
  colors: {
    brand: [
      "#edf4ff",
      "#dbe8fc",
      "#b5d0f7",
      "#94bcf5",
      "#7aacf2",
      "#4a8ae6",
      "#2a6dd0",
      "#1f5fbf",
      "#194fa0",
      "#133f80",
    ],
    dark: [
      "#dfe3e9",
      "#c2c8d1",
      "#a3abb8",
      "#7b8492",
      "#3c434f",
      "#2e343e",
      "#252a33",
      "#1b1f26",
      "#14171c",
      "#0f1115",
    ],
  },
  components: {
    CloseButton: { defaultProps: { "aria-label": "Close" } },
    Badge: { defaultProps: { variant: "light", tt: "none", fw: 600 } },
    Tooltip: { defaultProps: { openDelay: 300, events: { hover: true, focus: true, touch: false } } },
    Notification: { styles: { description: { color: "var(--mantine-color-dimmed)" } } },
    NumberInput: { defaultProps: { hideControls: true } },
  },
});

/** Mantine's secondary and tinted text colours, moved far enough from their ground for WCAG AA. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: { "--mantine-color-red-filled": "#c92a2a", "--mantine-color-red-filled-hover": "#a82020" },
  light: {
    "--mantine-color-text": "#1c222b",
    "--mantine-color-dimmed": "#596273",
    "--mantine-color-placeholder": "#6b7382",
    "--mantine-color-error": "#b42318",
    "--mantine-color-red-text": "#b42318",
    "--mantine-color-red-light-color": "#9c1c12",
    "--mantine-color-orange-light-color": "#8a3a00",
    "--mantine-color-yellow-light-color": "#6e4d00",
    "--mantine-color-teal-light-color": "#055a41",
    "--mantine-color-green-light-color": "#1b5e2a",
  },
  dark: {
    "--mantine-color-dimmed": "#a3abb8",
    "--mantine-color-placeholder": "#929baa",
    "--mantine-color-error": "#ff9b8f",
    "--mantine-color-brand-light": "#203a5c",
    "--mantine-color-brand-light-hover": "#274770",
    "--mantine-color-brand-light-color": "#cfe1fb",
  },
});
