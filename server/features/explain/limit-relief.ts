import { AppError } from '../../../shared/errors.ts';
import type { ClearLimitInput, ExemptInput } from '../../../shared/schemas/explain.ts';
import { settings as settingsSchema } from '../../../shared/schemas/settings.ts';
import { bucketOf } from '../../base/addresses.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import { GATEWAY_SCOPE } from '../../cluster/cluster.ts';
import { addressKey } from '../admission/address-limits.ts';
import { connectsKey } from '../admission/connections.ts';
import type { Actor } from '../audit/actor.ts';
import type { Outcome } from '../audit/staff-actions.ts';
import type { Lifecycle, Needs } from '../services.ts';
import { addressIn } from './findings.ts';

/** Lifts automatic blocks. Bans by staff and locks have actions of their own. */
export class LimitRelief implements Lifecycle {
  constructor(
    private readonly deps: Needs<
      'cluster' | 'staff' | 'changes' | 'settings' | 'addressRefs' | 'consoleUpdates'
    >,
  ) {}

  async clear(actor: Actor, input: ClearLimitInput): Promise<void> {
    const { staff, addressRefs } = this.deps;
    const { rule, userId } = input;
    if (rule === 'connectsPerUser') {
      if (userId === undefined) throw invalidInput('userId', `is required for ${rule}`);
      return staff.onUser(actor, 'addresses.manage', userId, async () =>
        this.clearing(input, [connectsKey(userId, GATEWAY_SCOPE)]),
      );
    }
    if (input.address === undefined) throw invalidInput('address', `is required for ${rule}`);
    const address = addressIn(addressRefs.resolve(actor, input.address));
    const keys = [addressKey(rule, address)];
    // With its attempts still counted, the address would be banned again at the next one.
    if (rule === 'autoBan') keys.unshift(addressKey('connectsPerAddress', address));
    return staff.run(actor, 'addresses.manage', async () => ({
      ...this.clearing(input, keys),
      target: { type: 'address', id: null, name: bucketOf(address) },
    }));
  }

  /** An IPv6 address is exempted with its /64, which is what limits count by. */
  async exempt(actor: Actor, { address, reason }: ExemptInput): Promise<void> {
    const { settings, addressRefs, consoleUpdates } = this.deps;
    const bucket = bucketOf(addressIn(addressRefs.resolve(actor, address)));
    await settings.change(actor, reason, (old) => {
      if (old.exemptAddresses.includes(bucket))
        throw new AppError('CONFLICT', 'This address is already exempt.');
      const exemptAddresses = [...old.exemptAddresses, bucket];
      if (!settingsSchema.shape.exemptAddresses.safeParse(exemptAddresses).success)
        throw new AppError('CONFLICT', 'The list of exempt addresses is full. Remove one first.');
      return { exemptAddresses };
    });
    consoleUpdates.changed('security');
  }

  start(): void {
    const { changes, cluster } = this.deps;
    changes.on('limits', async ({ keys }) => {
      for (const key of keys) await cluster.limiter.clearHere(key);
    });
  }

  private clearing(
    { rule, reason }: ClearLimitInput,
    keys: string[],
  ): Omit<Outcome<void>, 'target'> {
    const { cluster, consoleUpdates } = this.deps;
    return {
      action: 'limit.clear',
      reason,
      details: { rule },
      changes: [{ type: 'limits', keys }],
      afterwards: async () => {
        for (const key of keys) await cluster.limiter.clear(key);
        consoleUpdates.changed('security', 'gateway');
      },
      result: undefined,
    };
  }
}
