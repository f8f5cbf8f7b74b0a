/** How many calls may run at once, and the cost of those that may wait. */
export interface Room {
  running: number;
  waiting: number;
}

/** Who calls. A member, such as a user, has its own room within that of a group, such as an address. */
export interface Party {
  member: string;
  group: string;
  memberRoom: Room;
  groupRoom: Room;
}

interface Group extends Room {
  name: string;
  room: Room;
  /** The members that wait, next first. */
  queue: Set<Member>;
  /** When it first started a call in this turn of the event loop. */
  sliceBeganAt: number | null;
  resting: boolean;
}

interface Member extends Room {
  name: string;
  room: Room;
  group: Group;
  line: { bytes: number; start(): void }[];
}

/** A call costs 1, and 1 more for each such part of its body, so a line's length bounds its memory. */
const BYTES_A_COST = 8 * 1024;
/** The cost that may wait in all lines together. */
const MAX_WAITING = 32_768;
/** After this long, a group starts nothing more until all others have had their turn. */
const SLICE_MS = 1;
/** Parsing a large body overruns any slice, so its group then rests for several times as long. */
const LARGE_BYTES = 128 * 1024;
const BYTES_A_RESTED_MS = 10_000;

function costOf(bytes: number): number {
  return 1 + Math.floor(bytes / BYTES_A_COST);
}

/**
 * Bounds what each caller has under way, and their part of each turn of the event loop. Whatever a
 * call waits for further on, it then finds only a few of any other caller's ahead of it.
 */
export class FairLines {
  /** The cost of all that waits. */
  waiting = 0;
  private readonly groups = new Map<string, Group>();
  private readonly members = new Map<string, Member>();
  private active = new Set<Group>();

  /** The cost that waits in the party's group. */
  waitingIn(party: Party): number {
    return (this.members.get(party.member)?.group ?? this.groups.get(party.group))?.waiting ?? 0;
  }

  /** Runs `work` in its turn. `null` if the line is full. */
  run<Result>(party: Party, bytes: number, work: () => Promise<Result>): Promise<Result> | null {
    const member = this.memberOf(party);
    const { group } = member;
    if (member.line.length === 0 && this.mayStart(member)) {
      this.start(member, bytes);
      return this.finishing(member, work);
    }
    if (!this.hasRoom(member, costOf(bytes))) {
      this.forgetIfIdle(member);
      return null;
    }
    this.countWaiting(member, costOf(bytes));
    group.queue.add(member);
    return new Promise<void>((start) => member.line.push({ bytes, start })).then(() =>
      this.finishing(member, work),
    );
  }

  /** A member stays in one group while it has calls, so further addresses give it no further room. */
  private memberOf({ member: name, group: groupName, memberRoom, groupRoom }: Party): Member {
    const known = this.members.get(name);
    if (known) return known;
    const group = this.groups.get(groupName) ?? {
      name: groupName,
      room: groupRoom,
      running: 0,
      waiting: 0,
      queue: new Set(),
      sliceBeganAt: null,
      resting: false,
    };
    const member = { name, room: memberRoom, running: 0, waiting: 0, group, line: [] };
    this.groups.set(groupName, group);
    this.members.set(name, member);
    return member;
  }

  /** One small call may always wait, so nobody is refused for what their neighbours do. */
  private hasRoom({ waiting, room, group }: Member, cost: number): boolean {
    if (waiting === 0 && cost === 1) return true;
    const fits = waiting + cost <= room.waiting && group.waiting + cost <= group.room.waiting;
    return fits && this.waiting + cost <= MAX_WAITING;
  }

  private mayStart({ running, room, group }: Member): boolean {
    if (running >= room.running || group.running >= group.room.running || group.resting)
      return false;
    return group.sliceBeganAt === null || performance.now() - group.sliceBeganAt < SLICE_MS;
  }

  private start(member: Member, bytes: number): void {
    const { group } = member;
    member.running += 1;
    group.running += 1;
    group.sliceBeganAt ??= performance.now();
    if (this.active.size === 0) setImmediate(() => this.endTurn());
    this.active.add(group);
    if (bytes < LARGE_BYTES) return;
    group.resting = true;
    setTimeout(() => {
      group.resting = false;
      this.advance(group);
    }, bytes / BYTES_A_RESTED_MS);
  }

  private async finishing<Result>(member: Member, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } finally {
      member.running -= 1;
      member.group.running -= 1;
      this.forgetIfIdle(member);
      this.advance(member.group);
    }
  }

  private endTurn(): void {
    const ended = this.active;
    this.active = new Set();
    for (const group of ended) {
      group.sliceBeganAt = null;
      this.advance(group);
    }
  }

  /** Starts what it can, one call of each member in turn. */
  private advance(group: Group): void {
    for (const member of group.queue) {
      if (group.running >= group.room.running) return;
      const next = this.mayStart(member) ? member.line.shift() : undefined;
      if (next === undefined) continue;
      group.queue.delete(member);
      if (member.line.length > 0) group.queue.add(member);
      this.countWaiting(member, -costOf(next.bytes));
      this.start(member, next.bytes);
      next.start();
    }
    const inUse = group.running + group.waiting > 0 || group.resting || group.sliceBeganAt !== null;
    if (!inUse && this.groups.get(group.name) === group) this.groups.delete(group.name);
  }

  private countWaiting(member: Member, cost: number): void {
    member.waiting += cost;
    member.group.waiting += cost;
    this.waiting += cost;
  }

  private forgetIfIdle({ name, running, waiting }: Member): void {
    if (running + waiting === 0) this.members.delete(name);
  }
}
