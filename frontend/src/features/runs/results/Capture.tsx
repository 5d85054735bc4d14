import { Group, NumberInput, Select } from "@mantine/core";
import { useState } from "react";
import { downloadFrom, fileStem } from "../../../api/files";
import type { Names } from "../../../lab/options";
import { DownloadButton } from "../../../ui/DownloadButton";
import { Panel } from "../../../ui/Page";
import type { Run } from "../runs";

/** Downloads the frames on one link as a pcap file. */
export function Capture({ run, names, firstLink }: { run: Run; names: Names; firstLink?: string }) {
  const [link, setLink] = useState(firstLink ?? null);
  const [startUs, setStartUs] = useState<string | number>(0);
  const [packets, setPackets] = useState<string | number>(1000);
  const query = new URLSearchParams({
    revision: `${run.revision}`,
    link: link ?? "",
    startUs: `${startUs}`,
    packets: `${packets}`,
  });
  return (
    <Panel
      title="Packet capture"
      about={`The true bytes on a link, for Wireshark. The capture simulates revision ${run.revision} again with the lab's own seed and events, without failures made by hand.`}
    >
      <Group align="flex-end" gap="xs">
        <Select
          size="xs"
          label="Link"
          flex="0 1 320px"
          searchable
          limit={200}
          data={names.links}
          value={link}
          onChange={setLink}
        />
        <NumberInput size="xs" label="From (µs)" w={110} min={0} value={startUs} onChange={setStartUs} />
        <NumberInput
          size="xs"
          label="Frames"
          w={110}
          min={1}
          allowDecimal={false}
          value={packets}
          onChange={setPackets}
        />
        <DownloadButton
          label="pcap"
          disabled={!link}
          save={() => downloadFrom(`/api/v1/labs/${run.labId}/pcap?${query}`, `${fileStem(link ?? "")}.pcap`)}
        />
      </Group>
    </Panel>
  );
}
