/** What every message of a run's stream has. */
export interface Numbered {
  seq: number;
  type: string;
}

export type Connection = "connecting" | "open" | "reconnecting" | "ended";

export interface StreamListener<Message> {
  message(message: Message): void;
  connection(state: Connection): void;
}

export type Socket = Pick<WebSocket, "onopen" | "onmessage" | "onclose" | "close">;

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5_000;

/**
 * Follows a run's stream to its `end`. The listener hears each message once and in order: after a
 * dropped connection or a gap in the numbers, the stream resumes behind the last message heard.
 * Returns a function that stops it.
 */
export function openStream<Message extends Numbered>(
  connect: (after: number) => Socket,
  listener: StreamListener<Message>,
  after = 0,
): () => void {
  let heard = after;
  let retryMs = FIRST_RETRY_MS;
  let socket: Socket | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop() {
    clearTimeout(timer);
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = undefined;
  }

  function retry() {
    stop();
    listener.connection("reconnecting");
    timer = setTimeout(open, retryMs);
    retryMs = Math.min(retryMs * 2, LAST_RETRY_MS);
  }

  function receive(message: Message) {
    if (message.seq <= heard) return;
    if (message.seq > heard + 1) return retry();
    heard = message.seq;
    retryMs = FIRST_RETRY_MS;
    listener.message(message);
    if (message.type === "end") {
      stop();
      listener.connection("ended");
    }
  }

  function open() {
    socket = connect(heard);
    socket.onopen = () => listener.connection("open");
    socket.onmessage = (event) => receive(JSON.parse(event.data));
    socket.onclose = retry;
  }

  listener.connection("connecting");
  open();
  return stop;
}
