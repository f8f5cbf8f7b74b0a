import {
  authStatus,
  changePasswordInput,
  eraseAccountInput,
  guestInput,
  loginInput,
  ownData,
  refreshed,
  registerInput,
  resetPasswordInput,
  setupInput,
  signedIn,
  upgradeInput,
} from '../../shared/schemas/auth.ts';
import { nothing } from '../../shared/schemas/common.ts';
import { user } from '../../shared/schemas/users.ts';
import { emailProcedures } from './mail.ts';
import { totpProcedures } from './totp.ts';
import { consoleEntryProcedure, publicProcedure, router, userProcedure } from './trpc.ts';

export const authRouter = router({
  ...totpProcedures,
  ...emailProcedures,

  /** What a page needs before it draws. A missing or dead login is `null` here, not an error. */
  status: publicProcedure.output(authStatus).query(async ({ ctx }) => ({
    setupRequired: await ctx.services.admins.noneExists(),
    registration: ctx.services.settings.current.registration,
    mail: ctx.services.mailer.enabled,
    login: await ctx.services.logins.describe(ctx.credential),
  })),

  register: publicProcedure
    .input(registerInput)
    .output(signedIn)
    .mutation(async ({ ctx, input }) => {
      const login = await ctx.services.registration.register(input, ctx.source);
      ctx.services.emails.welcome(login.user);
      return login;
    }),

  login: publicProcedure
    .input(loginInput)
    .output(signedIn)
    .mutation(({ ctx, input }) => ctx.services.signIn.withPassword(input, 'game', ctx.source)),

  guest: publicProcedure
    .input(guestInput)
    .output(signedIn)
    .mutation(({ ctx, input }) => ctx.services.guests.signIn(input, ctx.source)),

  upgrade: userProcedure
    .input(upgradeInput)
    .output(user)
    .mutation(async ({ ctx, input }) =>
      ctx.services.emails.welcome(await ctx.services.guests.upgrade(ctx.session, input)),
    ),

  /** A mutation, which keeps it from an admin who is seeing as the player. */
  exportData: userProcedure
    .output(ownData)
    .mutation(({ ctx }) => ctx.services.ownData.of(ctx.session.userId)),

  eraseAccount: userProcedure
    .input(eraseAccountInput.prefault({}))
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.erasure.eraseOwn(ctx.session, input.password, ctx.source),
    ),

  consoleLogin: consoleEntryProcedure
    .input(loginInput)
    .output(user)
    .mutation(async ({ ctx, input }) => {
      const login = await ctx.services.signIn.withPassword(input, 'console', ctx.source);
      ctx.setConsoleCookie(login.token);
      return login.user;
    }),

  /** Makes the first admin from the printed link, and signs them in to the console. */
  setup: consoleEntryProcedure
    .input(setupInput)
    .output(user)
    .mutation(async ({ ctx, input }) => {
      const login = await ctx.services.admins.completeSetup(input, ctx.source);
      ctx.services.emails.welcome(login.user);
      ctx.setConsoleCookie(login.token);
      return login.user;
    }),

  me: userProcedure.output(user).query(({ ctx }) => ctx.services.users.get(ctx.session.userId)),

  refresh: userProcedure
    .output(refreshed)
    .mutation(({ ctx }) => ctx.services.logins.refresh(ctx.session, ctx.source)),

  logout: userProcedure.output(nothing).mutation(async ({ ctx }) => {
    await ctx.services.logins.signOut(ctx.session);
    if (ctx.session.kind === 'console') ctx.setConsoleCookie(null);
  }),

  changePassword: userProcedure
    .input(changePasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.passwords.change(ctx.session, input, ctx.source)),

  resetPassword: publicProcedure
    .input(resetPasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.passwords.reset(input)),
});
