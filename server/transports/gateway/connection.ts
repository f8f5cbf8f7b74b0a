import { AppError, CLOSE_CODES, isCloseReason } from '../../../shared/errors.ts';
import { MAX_UNSENT_BYTES } from '../../../shared/limits.ts';
import type { ErrorFrame, FrameId, ServerFrame } from '../../../shared/protocol.ts';
import type { Cancel } from '../../base/clock.ts';
import { CONSOLE_SCOPE, ENDPOINT_SCOPE_PREFIX, type Standing } from '../../cluster/cluster.ts';
import type { Claimant, Session, Source } from '../../core/index.ts';
import type { Attempt } from '../../modules/admission/index.ts';
import type { CloseReason, SocketKind, Traffic } from '../../modules/insight/index.ts';
import type { Message, Socket } from '../listeners/index.ts';
import type { FrameRate } from './frame-rate.ts';

/** What the upgrade request offered. It is dropped once admission is over. */
export interface Offer extends Attempt {
  token: string | null;
  fromOwnPage: boolean;
  deviceId?: string;
  cancelHelloTimeout?: Cancel;
}

/** Far enough below the limit that senders on other nodes can be stopped in time. */
const BEHIND_BYTES = MAX_UNSENT_BYTES / 8;
const FAULT_RETRY_SECONDS = 5;

export function errorFrame(
  { code, message, retryAfter, details }: AppError,
  id?: FrameId,
): ErrorFrame {
  return { type: 'error', id, code, message, retryAfter, details };
}

/** One socket. Every method is safe to call after it has closed. */
export class Connection {
  /** `null` once closed, when it must not be touched. */
  socket: Socket | null = null;
  /** Set as soon as a token names a user, before that user is checked. */
  userId: string | null = null;
  session: Session | null = null;
  /** Goes up when the account changes, which makes a check that is under way start again. */
  revision = 0;
  seated = false;
  /** Set if it was the server that closed it. */
  closedFor: CloseReason | null = null;
  passIssuedAt = 0;
  /** When its user was last marked as seen for keeping it open. */
  seenAt: number | null = null;
  channels: Map<string, Standing> | null = null;

  /** Frames are handled one at a time, in order. These wait for their turn. */
  inbox: Message[] | null = null;
  inboxBytes = 0;
  busy = false;
  /** Made with its first frame, since most sockets send none for long. */
  claimant: Claimant | null = null;
  /** Ends the wait of a frame that is being held back. */
  wake: (() => void) | null = null;

  constructor(
    readonly source: Source & { connectionId: string },
    readonly scope: string,
    readonly connectedAt: number,
    public offer: Offer | null,
    readonly frameRate: FrameRate,
    private readonly frames: Traffic['frames'],
  ) {}

  get id(): string {
    return this.source.connectionId;
  }

  /** At a relay endpoint, where the server sends no frames of its own after `welcome`. */
  get relays(): boolean {
    return this.scope.startsWith(ENDPOINT_SCOPE_PREFIX);
  }

  get kind(): SocketKind {
    if (this.scope === CONSOLE_SCOPE) return 'console';
    return this.relays ? 'relay' : 'gateway';
  }

  /** Whose quotas and history it counts in: its user's, or the admin's who is seeing as them. */
  get holderId(): string | null {
    return this.session?.impersonator?.userId ?? this.userId;
  }

  get closed(): boolean {
    return this.socket === null;
  }

  get welcomed(): boolean {
    return this.offer === null;
  }

  /** It only makes chat look the mute up, so one that was lifted meanwhile does no harm. */
  noteMute(until: number): void {
    this.revision += 1;
    if (this.session)
      this.session = { ...this.session, mutedUntil: Math.max(this.session.mutedUntil, until) };
  }

  send(frame: ServerFrame): void {
    this.sendRaw(JSON.stringify(frame));
  }

  sendRaw(message: Message): void {
    if (this.socket === null) return;
    this.frames.out += 1;
    if (!this.socket.send(message)) this.closeIfSlow();
  }

  get isBehind(): boolean {
    return (this.socket?.unsentBytes() ?? 0) > BEHIND_BYTES;
  }

  closeIfSlow(): void {
    if (this.socket === null || this.socket.unsentBytes() <= MAX_UNSENT_BYTES) return;
    this.close(
      new AppError(
        'SLOW_CONSUMER',
        'This socket was not reading what was sent to it.',
        undefined,
        1,
      ),
    );
  }

  /** The message goes in a frame, because a close reason holds only 123 bytes. */
  close(error: AppError): void {
    const { socket } = this;
    if (socket === null) return;
    const code = isCloseReason(error.code) ? error.code : 'UNAVAILABLE';
    const retryAfter =
      error.retryAfter ?? (code === 'UNAVAILABLE' ? FAULT_RETRY_SECONDS : undefined);
    this.closedFor = code;
    this.frames.out += 1;
    socket.end(JSON.stringify({ ...errorFrame(error), code, retryAfter }), CLOSE_CODES[code], code);
  }
}
