import { clusterStatus } from '../../shared/schemas/cluster.ts';
import { router, staffProcedure } from './trpc.ts';

export const clusterRouter = router({
  status: staffProcedure('stats.view')
    .output(clusterStatus)
    .query(({ ctx }) => ctx.services.nodes.status()),
});
