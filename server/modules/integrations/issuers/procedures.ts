import { signedIn } from '../../../../shared/schemas/auth.ts';
import { pageOf } from '../../../../shared/schemas/common.ts';
import { exchangeInput, issuer } from '../../../../shared/schemas/issuers.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /**
   * The token needs a registered `iss` and `aud`, a `sub`, an `exp`, and a signature by a listed
   * key: RSA of 2,048 bits or more, ECDSA or Ed25519. Clocks may differ by 5 seconds. Any other
   * token gets `AUTH_FAILED` with the cause, and counts as a failed sign-in. The first call is a
   * sign-up, under the registration mode and its limits, and only then is `username` used. The
   * login is a player's even if the account is staff, and asks for no TOTP code.
   */
  'auth.exchange': door.public
    .meta({ route: ['POST /auth/exchange', "Sign in with a registered issuer's token"] })
    .input(exchangeInput)
    .output(signedIn)
    .mutation(({ ctx, input }) => ctx.services.tokenExchange.signIn(input, ctx.source)),

  /**
   * `keys` says how many are in use, when they were fetched, and what last went wrong. While a
   * provider is down, its stored keys are used for up to 7 days, and a token with another key gets
   * `UNAVAILABLE`.
   */
  'issuers.list': door
    .staff('issuers.manage')
    .meta({ route: ['GET /admin/issuers', 'List the issuers, with the state of their keys'] })
    .output(pageOf(issuer))
    .query(async ({ ctx }) => {
      const { issuers } = ctx.services;
      const items = (await issuers.all()).map((row) => issuers.present(row));
      return { items, nextCursor: null, total: items.length, totalCapped: false };
    }),
};
