import { useCallback, useEffect, useEffectEvent, useState } from "react";
import { socketUrl } from "../api/client";
import type { Lab, LabMessage } from "./LabContext";

const ACCESS_ENDED = 1008;
const LONGEST_WAIT_MS = 15_000;

/** Keeps a lab's event socket open. `onClose` is a chance to find out whether access has ended. */
export function useLabSocket(id: string, onClose: () => void): Lab["subscribe"] {
  const [listeners] = useState(() => new Set<(message: LabMessage) => void>());
  const closed = useEffectEvent(onClose);
  useEffect(() => {
    let socket: WebSocket | undefined;
    let wait = 500;
    let timer = setTimeout(connect);
    const tell = (message: LabMessage) => {
      for (const listener of listeners) listener(message);
    };
    function connect() {
      socket = new WebSocket(socketUrl(`/api/v1/labs/${encodeURIComponent(id)}/events`));
      socket.onopen = () => {
        wait = 500;
        tell({ type: "open" });
      };
      socket.onmessage = ({ data }) => tell(JSON.parse(data));
      socket.onclose = ({ code }) => {
        closed();
        if (code === ACCESS_ENDED) return;
        wait = Math.min(2 * wait, LONGEST_WAIT_MS);
        timer = setTimeout(connect, wait);
      };
    }
    return () => {
      clearTimeout(timer);
      if (!socket) return;
      const ending = socket;
      // Closing a socket that is still connecting makes the browser log a warning.
      Object.assign(ending, { onclose: null, onmessage: null, onopen: () => ending.close() });
      if (ending.readyState === WebSocket.OPEN) ending.close();
    };
  }, [id, listeners]);
  return useCallback(
    (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    [listeners],
  );
}
