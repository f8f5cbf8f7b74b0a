import { asc, eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { RuleSubject } from '../../../../shared/rules.ts';
import type { RulePolicy, SavedRule } from '../../../../shared/schemas/rules.ts';
import { BLANK_RULE } from '../../../../shared/screening/preset.ts';
import { Screener } from '../../../../shared/screening/screener.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { MetaValue } from '../../../db/meta.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';

const DEFAULT_POLICY: RulePolicy = {
  strikeDays: 7,
  ladder: [
    { strikes: 2, muteSeconds: null },
    { strikes: 3, muteSeconds: 600 },
    { strikes: 4, muteSeconds: 3600 },
    { strikes: 5, muteSeconds: 86_400 },
    { strikes: 6, muteSeconds: 604_800 },
  ],
  automaticShield: false,
  surgeAccounts: 8,
  shieldMinutes: 15,
};

function toSaved({ id, terms, revision, preset }: Row<'rules'>): SavedRule {
  return { ...BLANK_RULE, ...terms, id, revision, preset };
}

function screenersOf(rules: SavedRule[]): Record<RuleSubject, Screener> {
  return { chat: new Screener(rules, 'chat'), name: new Screener(rules, 'name') };
}

/** The stored rules and policy, and this node's compiled copy of them. */
export class Rulebook implements Lifecycle {
  policy = DEFAULT_POLICY;
  screeners = screenersOf([]);
  private readonly storedPolicy: MetaValue<Partial<RulePolicy>>;

  constructor(private readonly deps: Needs<'db' | 'changes'>) {
    this.storedPolicy = new MetaValue(deps.db, 'rule_policy');
  }

  async start(): Promise<void> {
    const reload = coalesce(async () => {
      const [rules, policy] = [await this.all(), await this.readPolicy()];
      this.screeners = screenersOf(rules);
      this.policy = policy;
    });
    this.deps.changes.on('rules', reload);
    this.deps.changes.on('missed', reload);
    await reload();
  }

  /** Oldest first. */
  async all(from: Reader = this.deps.db.read): Promise<SavedRule[]> {
    const { rules } = this.deps.db.tables;
    const kept = eq(rules.deleted, false);
    return (await from.select().from(rules).where(kept).orderBy(asc(rules.id))).map(toSaved);
  }

  async get(from: Reader, ruleId: string, orDeleted = false): Promise<Row<'rules'>> {
    const { rules } = this.deps.db.tables;
    const [row] = await from.select().from(rules).where(eq(rules.id, ruleId));
    if (!row || (row.deleted && !orDeleted))
      throw new AppError('NOT_FOUND', 'There is no rule with this id.');
    return row;
  }

  /** Stores it as its next revision. */
  async store(tx: Transaction, before: Omit<Row<'rules'>, 'name'>): Promise<SavedRule> {
    const { rules } = this.deps.db.tables;
    const row = { ...before, name: before.terms.name, revision: before.revision + 1 };
    await tx.insert(rules).values(row).onConflictDoUpdate({ target: rules.id, set: row });
    return toSaved(row);
  }

  async readPolicy(from?: Reader): Promise<RulePolicy> {
    return { ...DEFAULT_POLICY, ...(await this.storedPolicy.get(from)) };
  }

  async changePolicy(tx: Transaction, fields: Partial<RulePolicy>): Promise<void> {
    await this.storedPolicy.set(tx, { ...(await this.storedPolicy.get(tx)), ...fields });
  }
}
