import { connect, type Socket } from 'node:net';

export type Headers = Record<string, string | number>;

export interface Reply {
  /** 0 if the server closed the connection without a word. */
  status: number;
  head: string;
  body: string;
}

const PATIENCE_MS = 30_000;

export const UPGRADE: Headers = {
  connection: 'upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': 13,
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};

/** Nothing is escaped or checked, as a real client would. */
export function requestHead(method: string, path: string, headers: Headers = {}): string {
  const lines = Object.entries({ host: 'localhost', ...headers }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  );
  return `${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

/** A TCP connection that has sent `bytes`. */
export function dial(url: string, bytes: string | Buffer, localAddress?: string): Socket {
  const { hostname: host, port } = new URL(url);
  const socket = connect({ host, port: Number(port), localAddress }).on('error', () => {});
  socket.write(bytes);
  return socket;
}

/** All that arrives, a character a byte, until it is `enough` or the server closes. */
export function hear(socket: Socket, enough = (_text: string): boolean => false): Promise<string> {
  return new Promise((resolve, reject) => {
    let text = '';
    const timer = setTimeout(() => {
      reject(new Error(`The server neither finished nor closed, after "${text.slice(0, 200)}"`));
      socket.destroy();
    }, PATIENCE_MS);
    socket.on('data', (chunk) => {
      text += chunk.toString('latin1');
      // A reset leaves no port waiting, of which a flood would run out.
      if (enough(text)) socket.resetAndDestroy();
    });
    socket.on('close', () => {
      clearTimeout(timer);
      resolve(text);
    });
  });
}

function replyIn(text: string): Reply {
  const [head = '', ...rest] = text.split('\r\n\r\n');
  return { status: Number(head.slice(9, 12)), head, body: rest.join('\r\n\r\n') };
}

export async function replyTo(socket: Socket): Promise<Reply> {
  const isWhole = (text: string): boolean => {
    const { head, body } = replyIn(text);
    return body.length >= Number(/^content-length: (\d+)/im.exec(head)?.[1]);
  };
  return replyIn(await hear(socket, isWhole));
}
