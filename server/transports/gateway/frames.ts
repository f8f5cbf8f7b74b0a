import { AppError } from '../../../shared/errors.ts';
import type { ClientFrame } from '../../../shared/protocol.ts';
import type { Context, Session } from '../../core/index.ts';
import { toClientError } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { API, callProcedure } from '../api/call.ts';
import type { Message } from '../listeners/index.ts';
import { type Connection, errorFrame } from './connection.ts';
import { parseFrame } from './parse-frame.ts';
import type { Subscriptions } from './subscriptions.ts';

type FrameOf<Type> = Extract<ClientFrame, { type: Type }>;

/** Answers the frames of an admitted socket. A frame that fails gets an error; the socket stays. */
export class Frames {
  constructor(
    private readonly services: Services,
    private readonly subscriptions: Subscriptions,
  ) {}

  async handle(connection: Connection, session: Session, message: Message): Promise<void> {
    const parsed = parseFrame(message);
    if ('error' in parsed) return connection.send(errorFrame(parsed.error, parsed.id));
    const { frame } = parsed;
    // Clients that run both in browsers and outside may send the header and a hello.
    if (frame.type === 'hello') return;
    try {
      await this.answer(connection, session, frame);
    } catch (error) {
      const refusal = toClientError(error, this.services.log, frame.type);
      // The router records the refusals of calls.
      if (frame.type !== 'call')
        this.services.events.refused(
          refusal,
          { ...connection.source, route: frame.type },
          connection.holderId,
        );
      connection.send(errorFrame(refusal, frame.id));
    }
  }

  private async answer(
    connection: Connection,
    session: Session,
    frame: Exclude<ClientFrame, { type: 'hello' }>,
  ): Promise<void> {
    switch (frame.type) {
      case 'ping':
        return connection.send({ type: 'pong', id: frame.id });
      case 'subscribe': {
        const permissions = await this.subscriptions.subscribe(
          connection,
          session.userId,
          frame.room,
        );
        return connection.send({ type: 'subscribed', id: frame.id, room: frame.room, permissions });
      }
      case 'unsubscribe':
        this.subscriptions.unsubscribe(connection, frame.room);
        return connection.send({ type: 'unsubscribed', id: frame.id, room: frame.room });
      case 'publish':
        return this.publish(connection, session, frame);
      case 'call':
        return this.call(connection, session, frame);
    }
  }

  private async publish(
    connection: Connection,
    session: Session,
    { id, room, event, data }: FrameOf<'publish'>,
  ): Promise<void> {
    const input = { room, event, data, audience: 'everyone' } as const;
    await this.services.publisher.publish(
      session,
      connection.source,
      input,
      connection.channels?.get(room),
    );
    if (id !== undefined) connection.send({ type: 'published', id, room });
  }

  private async call(
    connection: Connection,
    { loginId, userId }: Session,
    { id, procedure, input }: FrameOf<'call'>,
  ): Promise<void> {
    if (procedure.startsWith('auth.')) {
      const denied = new AppError('PERMISSION_DENIED', 'The auth procedures work over HTTP only.');
      this.services.events.refused(denied, connection.source, userId);
      throw denied;
    }
    const context: Context = {
      api: API,
      services: this.services,
      credential: { via: 'socket', loginId },
      source: connection.source,
      fromOwnPage: false,
      setConsoleCookie: () => {},
    };
    const data = await callProcedure(context, procedure, input ?? undefined);
    connection.send({ type: 'result', id, data: data ?? null });
  }
}
