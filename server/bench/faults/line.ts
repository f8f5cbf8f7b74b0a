import WebSocket from 'ws';
import type { Player } from '../crowd.ts';
import { gatehouse } from '../sockets/protocols.ts';

export interface Answer {
  type: string;
  id?: unknown;
  code?: string;
  message?: string;
  data?: unknown;
}

/** An admitted socket whose frames are answered by id. */
export class Line {
  /** Resolves to the close frame's reason, which is empty if the socket was dropped. */
  readonly closed: Promise<string>;
  private readonly waiting = new Map<unknown, (answer: Answer) => void>();
  private asked = 0;

  private constructor(readonly socket: WebSocket) {
    socket.on('error', () => {});
    socket.on('message', (bytes) => {
      const answer: Answer = JSON.parse(bytes.toString());
      this.waiting.get(answer.id)?.(answer);
      this.waiting.delete(answer.id);
    });
    this.closed = new Promise((resolve) =>
      socket.once('close', (_, reason) => {
        for (const settle of this.waiting.values()) settle({ type: 'closed' });
        resolve(reason.toString());
      }),
    );
  }

  static async open(url: string, player: Player): Promise<Line> {
    return new Line(await gatehouse.connect(url, player, ''));
  }

  /** The answer, whatever it is. Its type is `closed` if the socket ended first. */
  ask(frame: object): Promise<Answer> {
    if (this.socket.readyState !== WebSocket.OPEN) return Promise.resolve({ type: 'closed' });
    const id = `ask-${this.asked++}`;
    this.socket.send(JSON.stringify({ ...frame, id }));
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  /** Throws unless the frame succeeds. */
  async must<Result>(frame: object): Promise<Result> {
    const answer = await this.ask(frame);
    if (answer.type !== 'error' && answer.type !== 'closed') return answer.data as Result;
    throw new Error(`${JSON.stringify(frame).slice(0, 200)} got ${JSON.stringify(answer)}`);
  }

  call<Result>(procedure: string, input: unknown): Promise<Result> {
    return this.must({ type: 'call', procedure, input });
  }
}
