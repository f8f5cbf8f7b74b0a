import { setTimeout as delay } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Party, Room } from '../../base/fair-lines.ts';
import { FairLines } from '../../base/fair-lines.ts';
import type { Source } from '../calls/source.ts';
import type { Needs } from '../services.ts';

const ROOMS = {
  user: { running: 2, waiting: 512 },
  address: { running: 4, waiting: 4096 },
  staff: { running: 16, waiting: 4096 },
  key: { running: 32, waiting: 16_384 },
} satisfies Record<string, Room>;

/** With this much waiting at one address, whoever adds to it counts as held back. */
const HELD_BACK_FROM = 100;
/** With this much waiting at one address, each step there waits up to `GIVE_WAY_MS` for staff. */
const FLOODS_FROM = 16;
const GIVE_WAY_MS = 50;
/** A refusal that came at once would be the cheapest flood of all. */
const REFUSAL_DELAY_MS = 250;

/** Who a call seems to be from, as far as that can be told without the database. */
export interface Claimant {
  source: Source;
  /** The source's address as limits count it. */
  bucket: string;
  userId: string | null;
  /** A login's id, or the hash of an API key. */
  credentialId: string | null;
}

/**
 * Every call and frame passes here, before its body is parsed. Players share by user and by address.
 * Staff and keys have lines of their own, from the first call that has shown what they are.
 */
export class FairShares {
  private readonly lines = new FairLines();
  private readonly proven = new LRUCache<string, 'staff' | 'key'>({ max: 10_000 });
  private readonly staffCalls = new Set<Promise<unknown>>();

  constructor(private readonly deps: Needs<'settings' | 'heldBack' | 'changes'>) {}

  get waiting(): number {
    return this.lines.waiting;
  }

  /** `null` for a player's credential, and for one that no longer works. */
  prove(credentialId: string, kind: 'staff' | 'key' | null): void {
    if (kind === null) this.proven.delete(credentialId);
    else this.proven.set(credentialId, kind);
  }

  kindOf(credentialId: string | null): 'staff' | 'key' | undefined {
    return credentialId === null ? undefined : this.proven.peek(credentialId);
  }

  async run<Result>(
    claimant: Claimant,
    bytes: number,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const { heldBack, changes } = this.deps;
    const party = this.partyOf(claimant);
    const running = this.lines.run(
      party,
      bytes,
      () => (changes.afterStall() ?? this.giveWay(claimant))?.then(work) ?? work(),
    );
    if (running === null || this.isHeldBack(party))
      heldBack.note('fairShare', claimant.userId, claimant.source);
    if (running !== null)
      return party.memberRoom === ROOMS.staff ? this.forStaff(running) : running;
    await delay(REFUSAL_DELAY_MS);
    throw heldBack.refusal('fairShare', 1);
  }

  /**
   * A staff action takes many turns of the event loop, and a flood of costly calls lengthens each.
   * So whoever floods waits while staff are served. `undefined` if there is nothing to wait for.
   */
  giveWay(claimant: Claimant): Promise<unknown> | undefined {
    if (this.staffCalls.size === 0 || this.kindOf(claimant.credentialId)) return undefined;
    if (this.lines.waitingIn(this.partyOf(claimant)) < FLOODS_FROM) return undefined;
    return Promise.race([Promise.allSettled(this.staffCalls), delay(GIVE_WAY_MS)]);
  }

  private forStaff<Result>(call: Promise<Result>): Promise<Result> {
    this.staffCalls.add(call);
    return call.finally(() => this.staffCalls.delete(call));
  }

  private isHeldBack(party: Party): boolean {
    return this.lines.waitingIn(party) >= HELD_BACK_FROM && party.memberRoom !== ROOMS.key;
  }

  private partyOf({ source, bucket, userId, credentialId }: Claimant): Party {
    const kind = this.kindOf(credentialId);
    if (kind) {
      const name = `${kind} ${userId ?? credentialId}`;
      return { member: name, group: name, memberRoom: ROOMS[kind], groupRoom: ROOMS[kind] };
    }
    const member = userId ?? credentialId ?? bucket;
    // A key's first burst may come before anything has proved it.
    const memberRoom = userId === null && credentialId !== null ? ROOMS.address : ROOMS.user;
    if (!this.deps.settings.isExempt(source.address))
      return { member, group: bucket, memberRoom, groupRoom: ROOMS.address };
    return {
      member,
      group: `alone ${member}`,
      memberRoom: member === bucket ? ROOMS.address : memberRoom,
      groupRoom: ROOMS.address,
    };
  }
}
