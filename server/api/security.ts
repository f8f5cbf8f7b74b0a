import { explainProcedures } from './explain.ts';
import { riskProcedures } from './risk.ts';
import { eventProcedures } from './security-events.ts';
import { router } from './trpc.ts';

export const securityRouter = router({
  ...eventProcedures,
  ...riskProcedures,
  ...explainProcedures,
});
