import { addressesRouter } from './addresses.ts';
import { announcementsRouter } from './announcements.ts';
import { apiKeysRouter } from './api-keys.ts';
import { appealsRouter } from './appeals.ts';
import { auditRouter } from './audit.ts';
import { authRouter } from './auth.ts';
import { bansRouter } from './bans.ts';
import { casesRouter } from './cases.ts';
import { clusterRouter } from './cluster.ts';
import { endpointsRouter } from './endpoints.ts';
import { exportsRouter } from './exports.ts';
import { gamesRouter } from './games.ts';
import { gatewayRouter } from './gateway.ts';
import { invitesRouter } from './invites.ts';
import { mailRouter } from './mail.ts';
import { noticesRouter } from './notices.ts';
import { reportsRouter } from './reports.ts';
import { roomsRouter } from './rooms.ts';
import { securityRouter } from './security.ts';
import { serviceRouter } from './service.ts';
import { settingsRouter } from './settings.ts';
import { statsRouter } from './stats.ts';
import { router } from './trpc.ts';
import { usersRouter } from './users.ts';
import { webhooksRouter } from './webhooks.ts';

export const appRouter = router({
  addresses: addressesRouter,
  announcements: announcementsRouter,
  apiKeys: apiKeysRouter,
  appeals: appealsRouter,
  audit: auditRouter,
  auth: authRouter,
  bans: bansRouter,
  cases: casesRouter,
  cluster: clusterRouter,
  endpoints: endpointsRouter,
  exports: exportsRouter,
  games: gamesRouter,
  gateway: gatewayRouter,
  invites: invitesRouter,
  mail: mailRouter,
  notices: noticesRouter,
  reports: reportsRouter,
  rooms: roomsRouter,
  security: securityRouter,
  service: serviceRouter,
  settings: settingsRouter,
  stats: statsRouter,
  users: usersRouter,
  webhooks: webhooksRouter,
});

export type AppRouter = typeof appRouter;
