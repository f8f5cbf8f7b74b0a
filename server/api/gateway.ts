import { gatewayStats } from '../../shared/schemas/gateway.ts';
import { router, staffProcedure } from './trpc.ts';

export const gatewayRouter = router({
  stats: staffProcedure('stats.view')
    .output(gatewayStats)
    .query(({ ctx }) => ctx.services.connections.stats()),
});
