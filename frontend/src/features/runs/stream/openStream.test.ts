import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { type Connection, openStream, type Socket } from "./openStream";

class FakeSocket implements Socket {
  onopen: (() => void) | null = null;
  onmessage: ((event: MessageEvent) => void) | null = null;
  onclose: (() => void) | null = null;
  closed = false;

  constructor(readonly after: number) {}

  close() {
    this.closed = true;
  }

  send(seq: number, type = "stats") {
    this.onmessage?.(new MessageEvent("message", { data: JSON.stringify({ seq, type }) }));
  }
}

function follow() {
  const sockets: FakeSocket[] = [];
  const heard: number[] = [];
  const states: Connection[] = [];
  const connect = (after: number) => {
    const socket = new FakeSocket(after);
    sockets.push(socket);
    return socket;
  };
  const stop = openStream(connect, {
    message: ({ seq }) => heard.push(seq),
    connection: (state) => states.push(state),
  });
  return { sockets, heard, states, stop };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it("resumes behind the last message after a dropped connection", () => {
  const { sockets, heard, states } = follow();
  sockets[0]?.send(1);
  sockets[0]?.send(2);
  sockets[0]?.onclose?.();
  vi.runAllTimers();
  sockets[1]?.send(2);
  sockets[1]?.send(3, "end");

  expect(sockets.map(({ after }) => after)).toEqual([0, 2]);
  expect(heard).toEqual([1, 2, 3]);
  expect(states).toEqual(["connecting", "reconnecting", "ended"]);
  expect(sockets[1]?.closed).toBe(true);
});

it("asks again for what a gap left out", () => {
  const { sockets, heard } = follow();
  sockets[0]?.send(1);
  sockets[0]?.send(3);
  vi.runAllTimers();

  expect(heard).toEqual([1]);
  expect(sockets[1]?.after).toBe(1);
});

it("stays closed once stopped", () => {
  const { sockets, stop } = follow();
  sockets[0]?.onclose?.();
  stop();
  vi.runAllTimers();

  expect(sockets).toHaveLength(1);
});
