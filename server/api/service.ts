import {
  checkInput,
  checkResult,
  issuedToken,
  issueTokenInput,
} from '../../shared/schemas/integration.ts';
import { keyProcedure, router } from './trpc.ts';

export const serviceRouter = router({
  issueToken: keyProcedure('tokens')
    .input(issueTokenInput)
    .output(issuedToken)
    .mutation(({ ctx, input }) => ctx.services.externalPlayers.issueToken(input)),

  check: keyProcedure('check')
    .input(checkInput)
    .output(checkResult)
    .query(({ ctx, input }) => ctx.services.externalPlayers.check(input)),
});
