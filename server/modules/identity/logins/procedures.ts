import { z } from 'zod';
import {
  authStatus,
  changePasswordInput,
  checkLinkInput,
  eraseAccountInput,
  givenPassword,
  guestInput,
  loginInput,
  ownData,
  refreshed,
  registerInput,
  resetPasswordInput,
  setupInput,
  signedIn,
  upgradeInput,
} from '../../../../shared/schemas/auth.ts';
import { nothing } from '../../../../shared/schemas/common.ts';
import {
  recoveryCodes,
  totpCode,
  totpEnrolment,
  totpStatus,
} from '../../../../shared/schemas/totp.ts';
import { user } from '../../../../shared/schemas/users.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const codeInput = z.object({ code: totpCode });
const door = doorsTo<Services>();

export const procedures = {
  /** A missing or dead login is `null` here, not an error. `mail` says whether mail is set up. */
  'auth.status': door.public
    .meta({ route: ['GET /auth/status', 'Read the registration mode and the current login'] })
    .output(authStatus)
    .query(async ({ ctx }) => ({
      setupRequired: await ctx.services.admins.noneExists(),
      registration: ctx.services.settings.current.registration,
      mail: ctx.services.mailer.enabled,
      login: await ctx.services.logins.describe(ctx.credential),
    })),

  /**
   * A username has 2 to 32 letters or digits of any script, or `_ . -`. It is unique after Unicode
   * normalisation and case folding. One that looks like a staff name, such as with a `1` for an
   * `l`, a Cyrillic letter or an added `_`, gets `NAME_TAKEN`. A password has 8 to 256 characters.
   * A sign-up that fails does not use up its invite.
   */
  'auth.register': door.public
    .meta({ route: ['POST /auth/register', 'Create an account'] })
    .input(registerInput)
    .output(signedIn)
    .mutation(({ ctx, input }) => ctx.services.registration.register(input, ctx.source)),

  /**
   * `username` may be the email. With TOTP on, a correct password gets `MFA_REQUIRED` until `totp`
   * holds a code or a recovery code. Two passwords are hashed at a time, and with 200 waiting,
   * further sign-ins get `UNAVAILABLE`.
   */
  'auth.login': door.public
    .meta({ route: ['POST /auth/login', 'Sign in with a password'] })
    .input(loginInput)
    .output(signedIn)
    .mutation(({ ctx, input }) => ctx.services.signIn.withPassword(input, 'game', ctx.source)),

  /**
   * A game makes up a random `deviceSecret` of 16 to 256 characters, and keeps it. The first call
   * is a sign-up, under the registration mode and its limits.
   */
  'auth.guest': door.public
    .meta({ route: ['POST /auth/guest', 'Sign in with a device secret'] })
    .input(guestInput)
    .output(signedIn)
    .mutation(({ ctx, input }) => ctx.services.guests.signIn(input, ctx.source)),

  /** The account keeps its id, history and sanctions, and its device secret stops working. */
  'auth.upgrade': door.user
    .meta({ route: ['POST /auth/upgrade', 'Turn your guest account into a full one'] })
    .input(upgradeInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.guests.upgrade(ctx.session, input)),

  // A mutation, which keeps it from an admin who is seeing as the player.
  /**
   * It holds up to 5,000 records of each kind, without staff notes or reports about the player. It
   * can be called 5 times an hour.
   */
  'auth.exportData': door.user
    .meta({ route: ['POST /auth/export-data', 'Download your data'] })
    .output(ownData)
    .mutation(({ ctx }) => ctx.services.ownData.of(ctx.session.userId)),

  /**
   * It needs the password, if the account has one. A banned player, and staff, must ask an admin.
   */
  'auth.eraseAccount': door.user
    .meta({ route: ['POST /auth/erase-account', 'Erase your account'] })
    .input(eraseAccountInput.prefault({}))
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.erasure.eraseOwn(ctx.session, input.password, ctx.source),
    ),

  /** It sets the console's cookie, for a login of 12 hours. */
  'auth.consoleLogin': door.consoleEntry
    .meta({ route: ['POST /auth/console-login', 'Sign in to the console, from its own pages'] })
    .input(loginInput)
    .output(user)
    .mutation(async ({ ctx, input }) => {
      const login = await ctx.services.signIn.withPassword(input, 'console', ctx.source);
      ctx.setConsoleCookie(login.token);
      return login.user;
    }),

  /** It takes the token of the printed link, and signs the new admin in to the console. */
  'auth.setup': door.consoleEntry
    .meta({ route: ['POST /auth/setup', "Create the first admin, from the console's own pages"] })
    .input(setupInput)
    .output(user)
    .mutation(async ({ ctx, input }) => {
      const login = await ctx.services.admins.completeSetup(input, ctx.source);
      ctx.setConsoleCookie(login.token);
      return login.user;
    }),

  'auth.me': door.user
    .meta({ route: ['GET /auth/me', 'Read your account'] })
    .output(user)
    .query(({ ctx }) => ctx.services.users.get(ctx.session.userId)),

  /** The login now ends in 30 days. Sockets that were opened with the earlier token stay open. */
  'auth.refresh': door.user
    .meta({ route: ['POST /auth/refresh', 'Extend your login'] })
    .output(refreshed)
    .mutation(({ ctx }) => ctx.services.logins.refresh(ctx.session, ctx.source)),

  'auth.logout': door.user
    .meta({ route: ['POST /auth/logout', 'End your login'] })
    .output(nothing)
    .mutation(async ({ ctx }) => {
      await ctx.services.logins.signOut(ctx.session);
      if (ctx.session.kind === 'console') ctx.setConsoleCookie(null);
    }),

  /** It ends the account's other logins. */
  'auth.changePassword': door.user
    .meta({ route: ['POST /auth/change-password', 'Change your password'] })
    .input(changePasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.passwords.change(ctx.session, input, ctx.source)),

  /** It ends all of the account's logins, and lifts every lock but no ban. */
  'auth.resetPassword': door.public
    .meta({ route: ['POST /auth/reset-password', 'Set a password with a reset token'] })
    .input(resetPasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.passwords.reset(input)),

  // A mutation keeps the token out of URLs.
  /** It refuses as using the link would, and uses nothing up. */
  'auth.checkLink': door.public
    .meta({ route: ['POST /auth/check-link', 'Check that a link or an invite can still be used'] })
    .input(checkLinkInput)
    .output(z.object({ username: z.string().nullable() }))
    .mutation(async ({ ctx: { services }, input: { kind, token } }) => {
      const { invites, linkTokens, users } = services;
      if (kind === 'invite') return invites.requireUsable(token).then(() => ({ username: null }));
      const { userId } = await linkTokens.peek(kind === 'reset' ? [kind, 'forgot'] : kind, token);
      return { username: userId && (await users.get(userId)).username };
    }),

  'auth.totpStatus': door.user
    .meta({ route: ['GET /auth/totp', 'Read whether you use TOTP'] })
    .output(totpStatus)
    .query(({ ctx }) => ctx.services.totp.status(ctx.session)),

  /** `uri` is for the QR code. */
  'auth.beginTotp': door.user
    .meta({ route: ['POST /auth/totp/begin', 'Begin to set up TOTP'] })
    .input(z.object({ password: givenPassword }))
    .output(totpEnrolment)
    .mutation(({ ctx, input }) => ctx.services.totp.begin(ctx.session, input.password, ctx.source)),

  /**
   * It returns ten recovery codes, once. No code is accepted twice, and one step of clock drift is
   * allowed.
   */
  'auth.confirmTotp': door.user
    .meta({ route: ['POST /auth/totp/confirm', 'Turn TOTP on with a first code'] })
    .input(codeInput)
    .output(recoveryCodes)
    .mutation(({ ctx, input }) => ctx.services.totp.confirm(ctx.session, input.code, ctx.source)),

  'auth.renewRecoveryCodes': door.user
    .meta({ route: ['POST /auth/totp/recovery-codes', 'Replace your recovery codes'] })
    .input(codeInput)
    .output(recoveryCodes)
    .mutation(({ ctx, input }) =>
      ctx.services.totp.renewRecoveryCodes(ctx.session, input.code, ctx.source),
    ),

  'auth.disableTotp': door.user
    .meta({ route: ['POST /auth/totp/disable', 'Turn TOTP off'] })
    .input(codeInput.extend({ password: givenPassword }))
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.totp.disable(ctx.session, input, ctx.source)),
};
