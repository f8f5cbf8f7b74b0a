import { AppError } from '../../../../shared/errors.ts';
import type { ClearLimitInput } from '../../../../shared/schemas/explain.ts';
import { clearLimitInput, exemptInput } from '../../../../shared/schemas/explain.ts';
import { settings } from '../../../../shared/schemas/settings.ts';
import { bucketOf } from '../../../base/addresses.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import { GATEWAY_SCOPE } from '../../../cluster/cluster.ts';
import type { Acting, AuditTarget } from '../../../core/index.ts';
import { actionsOf, addressKey, SETTINGS_CHANGE } from '../../../core/index.ts';
import { requireApplicable, userTarget } from '../../identity/index.ts';
import { connectsKey } from '../connections.ts';
import type { Services } from '../services.ts';
import { addressIn } from './findings.ts';

const action = actionsOf<Services>();

/** The limiter's keys to clear, and whose they are. */
async function limitIn(
  { users, addressRefs }: Services,
  { tx, actor, input }: Acting<ClearLimitInput>,
): Promise<{ keys: string[]; target: AuditTarget }> {
  const { rule, userId } = input;
  if (rule === 'connectsPerUser') {
    if (userId === undefined) throw invalidInput('userId', `is required for ${rule}`);
    const user = await users.get(userId, tx);
    requireApplicable({ permission: 'addresses.manage', when: ['notErased'] }, actor, user);
    return { keys: [connectsKey(userId, GATEWAY_SCOPE)], target: userTarget(user) };
  }
  if (input.address === undefined) throw invalidInput('address', `is required for ${rule}`);
  const address = addressIn(addressRefs.resolve(actor, input.address));
  const keys = [addressKey(rule, address)];
  // With its attempts still counted, the address would be banned again at the next one.
  if (rule === 'autoBan') keys.unshift(addressKey('connectsPerAddress', address));
  return { keys, target: { type: 'address', id: null, name: bucketOf(address) } };
}

/**
 * It lifts an automatic block on every node; bans by staff and locks have actions of their own.
 * `connectsPerUser` takes a `userId`, and the other rules an `address`. Clearing `autoBan` clears
 * the address's count of connections too.
 */
export const clearLimit = action({
  name: 'limit.clear',
  label: 'Limit cleared',
  tone: 'good',
  undo: 'A limit comes back by itself if it is passed again.',
  permission: 'addresses.manage',
  procedure: 'security.clearLimit',
  route: ['POST /admin/security/limits/clear', 'Clear a rate limit'],
  input: clearLimitInput,
  async apply(services, acting) {
    const { keys, target } = await limitIn(services, acting);
    return {
      target,
      state: null,
      details: { rule: acting.input.rule },
      changes: [{ type: 'limits', keys }],
      async result(): Promise<void> {
        for (const key of keys) await services.cluster.limiter.clear(key);
        services.consoleUpdates.changed('security', 'gateway');
      },
    };
  },
});

/**
 * It adds the address to `exemptAddresses`. An IPv6 address is exempted with its /64, which is what
 * limits count by.
 */
export const exemptAddress = action({
  ...SETTINGS_CHANGE,
  procedure: 'security.exempt',
  route: ['POST /admin/security/exemptions', 'Exempt an address from limits'],
  input: exemptInput,
  refreshes: ['settings'],
  async apply(services, { tx, actor, input }) {
    const bucket = bucketOf(addressIn(services.addressRefs.resolve(actor, input.address)));
    const outcome = await services.settings.change(tx, (old) => {
      if (old.exemptAddresses.includes(bucket))
        throw new AppError('CONFLICT', 'This address is already exempt.');
      const exemptAddresses = [...old.exemptAddresses, bucket];
      if (!settings.shape.exemptAddresses.safeParse(exemptAddresses).success)
        throw new AppError('CONFLICT', 'The list of exempt addresses is full. Remove one first.');
      return { exemptAddresses };
    });
    return { ...outcome, result: undefined };
  },
});
