import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import { isStaff } from '../../../../shared/permissions.ts';
import type { SignedIn } from '../../../../shared/schemas/auth.ts';
import {
  impersonationToken,
  resetLink,
  setRoleInput,
  user,
  userActionInput,
  userInput,
} from '../../../../shared/schemas/users.ts';
import { toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Change } from '../../../core/index.ts';
import { actionsOf, CHANGES_NOTHING, loginOf } from '../../../core/index.ts';
import { revokeInvite } from '../invites/actions.ts';
import { LOGIN_LIFETIME_MS } from '../logins/logins.ts';
import { requireNoSharedGame } from '../logins/shared-game.ts';
import { forcedResetLetter } from '../mail/letters.ts';
import { takesResetMail } from '../mail/mailer.ts';
import { unlocked } from '../risk/sign-in-state.ts';
import type { Services } from '../services.ts';
import { bannedError } from './ban-state.ts';
import { giveRole, undoSetRole } from './roles.ts';
import { USER_VIEWS, userActionsOf, userTarget } from './user-action.ts';
import type { NewUser, UserRow } from './users.ts';
import { requireNotErased } from './users.ts';

const action = userActionsOf<Services>();

/**
 * `profile` sets what a moderator may do. `revokeKeys` and `revokeInvites` also revoke those that
 * the user made. The last admin cannot be demoted, which is `LAST_ADMIN`.
 */
export const setRole = action({
  name: 'user.set_role',
  label: 'Role changed',
  tone: 'info',
  undo: undoSetRole,
  permission: 'users.setRole',
  procedure: 'users.setRole',
  route: ['PUT /admin/users/:userId/role', "Set an account's role"],
  input: setRoleInput,
  output: user,
  async checkFirst({ admins }, { tx, user, input }) {
    if (input.role !== 'admin') await admins.requireAnother(tx, user);
  },
  async apply(services, acting) {
    const { users, invites, profiles } = services;
    const { tx, user, ban, input, step } = acting;
    const { userId, role, reason } = input;
    if (input.profile && role !== 'moderator')
      throw invalidInput('profile', 'is only for a moderator');
    const { profile = role === 'moderator' ? user.profileId : null } = input;
    if (profile !== null) await profiles.get(profile, tx);
    if (user.role === role && user.profileId === profile)
      throw new AppError('CONFLICT', `${user.username} already has the ${role} role.`);
    // Nobody outranks an admin, so nobody could lift the ban.
    if (role === 'admin' && ban)
      throw new AppError('CONFLICT', `${user.username} cannot be made an admin while banned.`);
    await users.onRoleChange.run(acting);
    for (const inviteId of input.revokeInvites ? await invites.usableIdsBy(tx, userId) : [])
      await step(revokeInvite, { inviteId, reason });
    const withProfile = (id: string | null): object =>
      user.profileId || profile ? { profile: id } : {};
    return {
      state: {
        old: { role: user.role, ...withProfile(user.profileId) },
        new: { role, ...withProfile(profile) },
      },
      changes: [{ type: 'account', userId }],
      result: users.present({ user: await giveRole(services, tx, user, role, profile), ban }),
    };
  },
});

/**
 * It ends the player's logins and sockets. The old password then gets `PASSWORD_RESET_REQUIRED`,
 * and cannot be chosen again. The link works once, for 24 hours, and only its hash is stored.
 * `mailed` says whether the player was sent it too.
 */
export const forceReset = action({
  name: 'user.force_reset',
  label: 'Reset forced',
  tone: 'warning',
  undo: 'The old password may be known to someone else, so it never works again.',
  permission: 'users.forceReset',
  procedure: 'users.forceReset',
  route: ['POST /admin/users/:userId/force-password-reset', 'Force a password reset'],
  input: userActionInput,
  output: resetLink,
  async apply({ users, logins, linkTokens, mailer }, { tx, user, input: { userId } }) {
    const { mustResetPassword } = user;
    // The hash stays, to recognise the old password and refuse it.
    await users.update(tx, user, { mustResetPassword: true });
    await logins.revokeAll(tx, userId, 'password');
    await linkTokens.withdraw(tx, 'forgot', userId);
    const link = await linkTokens.issue(tx, 'reset', userId);
    const letter = forcedResetLetter(user.username, link);
    const mailed = takesResetMail(user) && (await mailer.post(tx, user, letter));
    const expiresAt = toIso(link.expiresAt);
    return {
      state: { old: { mustResetPassword }, new: { mustResetPassword: true } },
      changes: [{ type: 'account', userId }],
      result: { resetToken: link.token, resetUrl: link.url, expiresAt, mailed },
    };
  },
});

/**
 * It is for someone who has lost both the authenticator and the recovery codes, and ends their
 * logins.
 */
export const resetTotp = action({
  name: 'user.reset_totp',
  label: 'TOTP reset',
  tone: 'warning',
  undo: 'The secret was not kept. The owner sets up TOTP again.',
  permission: 'users.forceReset',
  procedure: 'users.resetTotp',
  route: ['POST /admin/users/:userId/reset-totp', "Remove an account's TOTP"],
  input: userActionInput,
  async apply({ secondFactor, logins }, { tx, user, input: { userId } }) {
    if (!(await secondFactor.isEnabled(userId, tx)))
      throw new AppError('CONFLICT', `${user.username} does not use TOTP.`);
    await secondFactor.remove(tx, userId);
    await logins.revokeAll(tx, userId, 'password');
    return {
      state: { old: { totpEnabled: true }, new: { totpEnabled: false } },
      changes: [{ type: 'account', userId }],
    };
  },
});

// The authenticator makes such a login read-only, and ends it with the admin's own.
/**
 * For 15 minutes the token sees what that player sees. It cannot mutate, publish or join a relay,
 * and has no staff powers. Its sockets neither evict the player's nor count as theirs. It ends with
 * the admin's own login or role, and does not work while the admin is seated in an unfinished game
 * with that player.
 */
export const impersonate = action({
  name: 'user.impersonate',
  label: 'Seen as player',
  tone: 'info',
  undo: CHANGES_NOTHING,
  permission: 'users.impersonate',
  procedure: 'users.impersonate',
  route: ['POST /admin/users/:userId/impersonate', 'Get a read-only token for an account'],
  input: userActionInput,
  output: impersonationToken,
  when: ['notErased', 'active'],
  async apply({ db, clock, tokens }, { tx, actor, input: { userId } }) {
    await requireNoSharedGame(db, actor.id ?? '', userId);
    const id = newId();
    const createdAt = clock.now();
    const expiresAt = createdAt + LOGIN_LIFETIME_MS.impersonation;
    const login = { id, userId, createdAt, expiresAt, parentLoginId: loginOf(actor) };
    await tx
      .insert(db.tables.logins)
      .values({ ...login, kind: 'impersonation', grantedRole: 'player' });
    const token = tokens.sign({ userId, loginId: id, expiresAt });
    const details = { expiresAt: toIso(expiresAt) };
    return { state: null, details, result: { token, ...details } };
  },
});

const ERASURE = {
  name: 'user.erase',
  label: 'Erased',
  tone: 'danger',
  permission: 'users.erase',
  undo: 'Erasure removes the data for good.',
} as const;

/** It ends the account's logins and sockets, and forfeits its seats. */
export const eraseUser = action({
  ...ERASURE,
  procedure: 'users.erase',
  route: ['POST /admin/users/:userId/erase', 'Erase an account'],
  input: userActionInput,
  checkFirst: ({ admins }, { tx, user }) => admins.requireAnother(tx, user),
  apply: ({ erasure }, { tx, user }) => erasure.removeFrom(tx, user),
});

/** Run it as the system, because an entry by the player would name them again. */
export const eraseSelf = actionsOf<Services>()({
  ...ERASURE,
  input: userInput,
  refreshes: USER_VIEWS,
  async apply({ clock, users, admins, erasure }, { tx, input: { userId } }) {
    const user = await users.lock(tx, userId);
    const ban = await users.banOf(tx, userId);
    if (ban) throw bannedError(ban, clock.now());
    await admins.requireAnother(tx, user);
    // It would take their name off all that they did as staff.
    if (isStaff(user.role))
      throw new AppError('PERMISSION_DENIED', 'A staff account is erased by an admin.');
    requireNotErased(user);
    return { ...(await erasure.removeFrom(tx, user)), reason: 'Erased by its owner' };
  },
});

/** With a `setupToken`, it makes only the first admin, and signs them in to the console. */
export const createAdmin = actionsOf<Services>()({
  name: 'admin.create',
  label: 'Admin created',
  tone: 'info',
  undo: 'Change the role of the account instead.',
  permission: 'users.setRole',
  input: z.custom<Pick<NewUser, 'username' | 'email' | 'passwordHash'> & { setupToken?: string }>(),
  output: z.custom<UserRow & { login?: SignedIn }>(),
  refreshes: USER_VIEWS,
  async apply(
    { users, admins, logins, linkTokens, emails },
    { tx, actor, input: { setupToken, ...fields } },
  ) {
    if (setupToken !== undefined) {
      await linkTokens.use(tx, 'setup', setupToken);
      if (!(await admins.noneExists(tx)))
        throw new AppError('CONFLICT', 'An admin exists already. Sign in instead.');
    }
    const user = await users.create(tx, { ...fields, role: 'admin' });
    await linkTokens.withdraw(tx, 'setup');
    if (setupToken) await emails.welcome(tx, user);
    const login = setupToken ? await logins.open(tx, user, 'console', actor.address) : undefined;
    const result = { ...user, login };
    return { target: userTarget(user), state: { old: null, new: { role: 'admin' } }, result };
  },
});

/** Gives a staff account a new password, unlocks it, removes its TOTP and ends its logins. */
export const resetAdmin = actionsOf<Services>()({
  name: 'admin.reset',
  label: 'Admin reset',
  tone: 'info',
  undo: 'The old password was not kept.',
  permission: 'users.forceReset',
  input: z.custom<{ username: string; passwordHash: string }>(),
  output: z.custom<UserRow>(),
  refreshes: USER_VIEWS,
  async apply({ users, passwords, lockout, secondFactor }, { tx, input }) {
    const user = (await users.byName(input.username, tx))?.user;
    if (!user || !isStaff(user.role))
      throw new AppError('NOT_FOUND', `No staff account is named ${input.username}.`);
    await passwords.replace(tx, user, input.passwordHash);
    await lockout.change(tx, user.id, unlocked);
    await secondFactor.remove(tx, user.id);
    const changes: Change[] = [{ type: 'account', userId: user.id }];
    return { target: userTarget(user), state: null, changes, result: user };
  },
});
