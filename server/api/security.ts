import { riskProcedures } from './risk.ts';
import { router } from './trpc.ts';

export const securityRouter = router({
  ...riskProcedures,
});
