import { AppError } from '../../../../shared/errors.ts';
import {
  changeIssuerInput,
  issuer,
  issuerInput,
  issuerTerms,
  saveIssuerInput,
} from '../../../../shared/schemas/issuers.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { AuditTarget } from '../../../core/index.ts';
import { actionsOf, requireExpected } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { undoIssuerChange } from './inverses.ts';
import { type IssuerRow, termsOf } from './issuers.ts';

const action = actionsOf<Services>();

function targetOf({ id, name }: IssuerRow): AuditTarget {
  return { type: 'issuer', id, name };
}

// The name is in the marks of erased accounts too, which cannot be rewritten.
/**
 * There may be 20 issuers. One cannot be renamed, since its name begins each of its players'
 * external ids. Issuers may share an `issuer` if their audiences differ, and a token that fits
 * several goes to the oldest. `jwksUrl` is held to the same destinations as a webhook, and may use
 * plain HTTP only to `GATEHOUSE_WEBHOOK_ALLOWED_RANGES`.
 */
export const saveIssuer = action({
  name: 'issuer.save',
  label: 'Issuer saved',
  tone: 'info',
  undo: undoIssuerChange,
  permission: 'issuers.manage',
  procedure: 'issuers.save',
  route: ['PUT /admin/issuers/:name', 'Register an issuer, or change the one of this name'],
  input: saveIssuerInput,
  output: issuer,
  async apply({ issuers, issuerKeys, keyFetcher }, { tx, input }) {
    const terms = issuerTerms.parse(input);
    const objection = keyFetcher.objection(new URL(terms.jwksUrl));
    if (objection) throw invalidInput('jwksUrl', objection);
    const found = await issuers.find(input.name, tx);
    const old = found && !found.deleted ? termsOf(found) : null;
    requireExpected(input.expected, old ?? {});
    const conflict = await issuers.conflict(tx, input.name, terms);
    if (conflict) throw new AppError('CONFLICT', conflict);
    const row = await issuers.store(tx, input.name, terms);
    return {
      target: targetOf(row),
      state: { old, new: terms },
      result: async () => issuers.present(await issuerKeys.fetch(row)),
    };
  },
});

/**
 * Its tokens stop working, and its accounts and their logins stay. The same name leads back to
 * them, so never give it to a provider with other users.
 */
export const deleteIssuer = action({
  name: 'issuer.delete',
  label: 'Issuer deleted',
  tone: 'warning',
  undo: undoIssuerChange,
  permission: 'issuers.manage',
  procedure: 'issuers.delete',
  route: ['DELETE /admin/issuers/:name', 'Delete an issuer'],
  input: changeIssuerInput,
  async apply({ issuers }, { tx, input: { name, expected } }) {
    const row = await issuers.get(name, tx);
    requireExpected(expected, row);
    await issuers.remove(tx, row.id);
    return { target: targetOf(row), state: { old: termsOf(row), new: null } };
  },
});

/**
 * This stops a withdrawn key at once, which otherwise takes up to 6 minutes. A node also fetches
 * when a token names an unknown key, at most once in 10 seconds. A fetch follows no redirect, and
 * ends after 5 seconds or 256 KiB.
 */
export const fetchIssuerKeys = action({
  name: 'issuer.fetch_keys',
  label: 'Issuer keys checked',
  undo: 'The provider decides which keys it lists.',
  permission: 'issuers.manage',
  procedure: 'issuers.fetchKeys',
  route: ['POST /admin/issuers/:name/fetch-keys', "Fetch an issuer's keys now"],
  input: issuerInput,
  output: issuer,
  async apply({ issuers, issuerKeys }, { tx, input: { name } }) {
    const row = await issuers.get(name, tx);
    return {
      target: targetOf(row),
      state: null,
      result: async () => issuers.present(await issuerKeys.fetch(row)),
    };
  },
});
