import type { AdmitInput } from '../../shared/schemas/service.ts';
import type { Admitted, ClientEvents, Removal } from './events.ts';
import type { Gate } from './gate.ts';
import type { QueuedReport } from './outbox.ts';

export type Identity = AdmitInput;

/** One connection of a player, whatever the framework. */
export interface Seat {
  identity: Identity;
  send<Name extends keyof ClientEvents>(event: Name, data: ClientEvents[Name]): void;
  putOut(removal: Removal): void;
}

/** What a game passes on from a player's client. The reporter is the connection's own player. */
export type PlayerReport = Omit<QueuedReport, 'reporterExternalId' | 'id'>;

const doormen = new WeakMap<Gate, Doorman>();

/** What the adapters share: it knows every seat on a gate, in all rooms and namespaces. */
export class Doorman {
  private readonly seats = new Map<string, Set<Seat>>();

  private constructor(private readonly gate: Gate) {
    gate.on('remove', (removal) => {
      for (const seat of [...(this.seats.get(removal.externalId) ?? [])]) this.expel(seat, removal);
    });
    gate.on('notice', ({ externalId, kind, reason, noticeId, username, expiresAt, appealUrl }) => {
      for (const seat of this.seats.get(externalId) ?? [])
        this.tell(seat, { kind, reason, username, expiresAt, appealUrl }, noticeId);
    });
  }

  static of(gate: Gate): Doorman {
    const doorman = doormen.get(gate) ?? new Doorman(gate);
    doormen.set(gate, doorman);
    return doorman;
  }

  /** Call it in the same turn as the seat becomes usable: a ban may have come since the admission. */
  seat(seat: Seat, { notices, mute }: Pick<Admitted, 'notices' | 'mute'>): void {
    const { externalId, address } = seat.identity;
    this.seats.set(externalId, (this.seats.get(externalId) ?? new Set()).add(seat));
    this.gate.keep(externalId);
    const removal = this.gate.removalOf(externalId, address);
    if (removal) {
      this.expel(seat, removal);
      return;
    }
    for (const { id, kind, reason } of notices) this.tell(seat, { kind, reason }, id);
    if (mute) this.tell(seat, { kind: 'mute', ...mute });
  }

  /** Also for one who was admitted, and left before they were seated. */
  unseat(seat: Seat): void {
    const { externalId } = seat.identity;
    const seats = this.seats.get(externalId);
    seats?.delete(seat);
    if (seats?.size) return;
    this.seats.delete(externalId);
    this.gate.leave(externalId);
  }

  /** The text for the room, or `null` after telling the player why not. */
  screen(seat: Seat | undefined, room: string, given: unknown): string | null {
    if (!seat) return null;
    const { verdict, text, message } = this.gate.screen({
      externalId: seat.identity.externalId,
      room,
      text: given as string,
    });
    if (verdict !== 'block') return text;
    seat.send('gatehouse:blocked', { message });
    return null;
  }

  /** It never rejects, since its input is a client's. The player is told how it went. */
  async report(seat: Seat | undefined, report: PlayerReport): Promise<boolean> {
    if (!seat) return false;
    const error = await this.gate
      .report({ ...report, reporterExternalId: seat.identity.externalId })
      .then(
        () => null,
        ({ message }: Error) => message,
      );
    seat.send('gatehouse:reported', { error });
    return error === null;
  }

  private tell(seat: Seat, notice: ClientEvents['gatehouse:notice'], noticeId?: string): void {
    seat.send('gatehouse:notice', notice);
    if (noticeId) void this.gate.acknowledge(seat.identity.externalId, noticeId);
  }

  private expel(seat: Seat, removal: Removal): void {
    this.unseat(seat);
    const { externalId: _, ...why } = removal;
    seat.send('gatehouse:removed', why);
    seat.putOut(removal);
  }
}
