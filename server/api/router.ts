import { auditRouter } from './audit.ts';
import { authRouter } from './auth.ts';
import { bansRouter } from './bans.ts';
import { clusterRouter } from './cluster.ts';
import { gatewayRouter } from './gateway.ts';
import { invitesRouter } from './invites.ts';
import { settingsRouter } from './settings.ts';
import { router } from './trpc.ts';
import { usersRouter } from './users.ts';

export const appRouter = router({
  audit: auditRouter,
  auth: authRouter,
  bans: bansRouter,
  cluster: clusterRouter,
  gateway: gatewayRouter,
  invites: invitesRouter,
  settings: settingsRouter,
  users: usersRouter,
});

export type AppRouter = typeof appRouter;
