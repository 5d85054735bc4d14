import { Group, Paper, Title } from "@mantine/core";
import { useRef } from "react";
import type { Schemas } from "../api/client";
import { fileStem } from "../api/files";
import { DownloadButton } from "../ui/DownloadButton";
import { download } from "../ui/download";
import { figureToPng, figureToSvg } from "./exportFigure";
import { Plot } from "./Plot";

/** A figure with its title, and buttons that save it. */
export function FigureCard({ figure, bin }: { figure: Schemas["Figure"]; bin?: number }) {
  const svg = useRef<SVGSVGElement>(null);
  async function save(format: string) {
    if (!svg.current) return;
    const content = format === "SVG" ? figureToSvg(svg.current) : await figureToPng(svg.current);
    download(`${fileStem(figure.title)}.${format.toLowerCase()}`, content, "image/svg+xml");
  }
  return (
    <Paper component="figure" withBorder p="md" m={0}>
      <Group component="figcaption" wrap="nowrap" gap={6} align="flex-start" mb="xs">
        <Title order={2} size="h3" flex={1} style={{ overflowWrap: "anywhere" }}>
          {figure.title}
        </Title>
        {["SVG", "PNG"].map((format) => (
          <DownloadButton key={format} size="compact-xs" label={format} save={() => save(format)} />
        ))}
      </Group>
      <Plot ref={svg} figure={figure} bin={bin} />
    </Paper>
  );
}
