import { and, desc, gt, lt } from 'drizzle-orm';
import { Hook } from '../../base/hook.ts';
import type { Reader, Transaction } from '../../db/database.ts';
import { contains } from '../../db/paging.ts';
import type { Services } from '../services.ts';
import {
  type Entry,
  type Inverse,
  impossible,
  type KnownAction,
  type Obstacle,
  type Plan,
  superseded,
} from './inverse.ts';
import { undoQueries } from './queries.ts';

/** An entry that can be undone now, with the steps that go with it, newest first. */
export interface Undoable {
  state: 'possible';
  entry: Entry;
  action: KnownAction;
  plan: Plan;
  steps: Undoable[];
  lost: string[];
}

type LaterEntry = Pick<Entry, 'seq' | 'action' | 'actorId' | 'createdAt'>;

/** Whether an entry will have been undone by the time that an earlier one has its turn. */
export type GoesFirst = (later: LaterEntry) => boolean;

/** Stands for a plan that can be made only once later entries are undone. */
const IN_ITS_TURN: Plan = {
  apply: () => Promise.reject(new Error('A preview cannot be applied.')),
};

export function detailsOf({ details }: Entry): Record<string, unknown> {
  return JSON.parse(details ?? '{}');
}

/** Works out whether an entry can be undone, whoever asks. */
export class Inverses {
  /** Holds the entry's target, so that what was worked out stays true until the commit. */
  readonly beforeUndo = new Hook<[tx: Transaction, entry: Entry]>();
  private readonly actions = new Map<string, KnownAction>();
  private readonly queries: ReturnType<typeof undoQueries>;

  /** Inverses get these too: every service is in the one object. */
  constructor(private readonly deps: Services) {
    this.queries = undoQueries(deps.db);
  }

  learn(actions: KnownAction[]): void {
    for (const action of actions) this.actions.set(action.name, action);
  }

  async entry(from: Reader, seq: number): Promise<Entry | undefined> {
    return (await this.queries.entry(from, seq))[0];
  }

  inverseOf({ action }: Entry): Inverse<never> | undefined {
    const undo = this.actions.get(action)?.undo;
    return typeof undo === 'object' ? undo : undefined;
  }

  /** The ids of a bulk action's parts, newest first. */
  async partsOf(entry: Entry): Promise<string[]> {
    const { scan, tables } = this.deps.db;
    const { seq, details } = tables.auditEntries;
    const { ofBatch, afterEntry } = detailsOf(entry);
    const ofThis = contains(details, `"batchId":"${ofBatch}"`);
    const parts = await scan
      .select({ seq })
      .from(tables.auditEntries)
      .where(and(gt(seq, Number(afterEntry)), lt(seq, entry.seq), ofThis))
      .orderBy(desc(seq));
    return parts.map((part) => String(part.seq));
  }

  /** Steps whose ids are in `except` are left to stand. */
  async assess(
    from: Reader,
    entry: Entry,
    options: { goesFirst?: GoesFirst; except?: ReadonlySet<string> } = {},
  ): Promise<Undoable | Obstacle> {
    const action = this.actions.get(entry.action);
    if (!action) return impossible('This version of Gatehouse does not know the action.');
    const inverse = action.undo;
    if (typeof inverse === 'string') return impossible(inverse);
    const [done] = await this.queries.undone(from, entry.seq);
    if (done) return { state: 'done', why: 'It has been undone already.' };
    if (entry.details === null) return impossible('The account has been erased since.');
    const parsed = inverse.needs.safeParse(detailsOf(entry));
    if (!parsed.success)
      return impossible('An earlier release wrote this entry, and it does not hold enough.');

    const { supersededBy = [] } = inverse;
    const names = typeof supersededBy === 'function' ? supersededBy(parsed.data) : supersededBy;
    const later = await this.laterWork(from, entry, names);
    const inTheWay = later.find((one) => !options.goesFirst?.(one));
    if (inTheWay) {
      const label = this.actions.get(inTheWay.action)?.label ?? inTheWay.action;
      return superseded(`A later action builds on it: ${label}, entry ${inTheWay.seq}.`);
    }
    const past = { from, entry, targetId: entry.targetId ?? '', details: parsed.data };
    const plan = later.length > 0 ? IN_ITS_TURN : await inverse.plan(this.deps as never, past);
    if ('state' in plan) return plan;

    const steps: Undoable[] = [];
    const lost = plan.lost ? [plan.lost] : [];
    for (const one of await this.stepsOf(from, entry, inverse, parsed.data)) {
      if (options.except?.has(String(one.seq))) continue;
      const step = await this.assess(from, one, options);
      if (step.state === 'superseded') return step;
      if (step.state === 'impossible') lost.push(step.why);
      if (step.state !== 'possible') continue;
      steps.push(step);
      lost.push(...step.lost);
    }
    return { state: 'possible', entry, action, plan, steps, lost: [...new Set(lost)] };
  }

  private async laterWork(
    from: Reader,
    entry: Entry,
    names: readonly string[],
  ): Promise<LaterEntry[]> {
    if (names.length === 0 || entry.targetId === null) return [];
    const { seq, targetId } = entry;
    const latest = await this.queries.latest(from, targetId);
    if (!latest.some((last) => names.includes(last.action) && Number(last.seq) > seq)) return [];
    return this.queries.later(from, { seq, targetId, actions: JSON.stringify(names) });
  }

  private async stepsOf(
    from: Reader,
    parent: Entry,
    inverse: Inverse<never>,
    details: unknown,
  ): Promise<Entry[]> {
    const steps: Entry[] = [];
    for (;;) {
      const before = await this.entry(from, parent.seq - steps.length - 1);
      if (before?.actorId !== parent.actorId) return steps;
      const { parentId } = detailsOf(before);
      if (parentId === String(parent.seq)) {
        steps.push(before);
        continue;
      }
      const mayBeOld = steps.length === 0 && !parentId && before.targetId === parent.targetId;
      return mayBeOld && inverse.hadStep?.(details, before) ? [before] : steps;
    }
  }
}
