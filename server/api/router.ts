import * as accountsActions from '../features/accounts/actions.ts';
import { procedures as accountsAuthProcedures } from '../features/accounts/auth-procedures.ts';
import { procedures as accountsProcedures } from '../features/accounts/procedures.ts';
import * as addressesActions from '../features/addresses/actions.ts';
import { procedures as admissionProcedures } from '../features/admission/procedures.ts';
import * as appealsActions from '../features/appeals/actions.ts';
import { procedures as auditProcedures } from '../features/audit/procedures.ts';
import * as bansActions from '../features/bans/actions.ts';
import { router } from '../features/doors.ts';
import * as endpointsActions from '../features/endpoints/actions.ts';
import * as explainActions from '../features/explain/actions.ts';
import * as exportsActions from '../features/exports/actions.ts';
import * as integrationActions from '../features/integration/actions.ts';
import { procedures as integrationProcedures } from '../features/integration/procedures.ts';
import * as invitesActions from '../features/invites/actions.ts';
import * as mailActions from '../features/mail/actions.ts';
import { procedures as mailProcedures } from '../features/mail/procedures.ts';
import * as matchesActions from '../features/matches/actions.ts';
import { procedures as matchesProcedures } from '../features/matches/procedures.ts';
import { defineModule } from '../features/module.ts';
import * as reportsActions from '../features/reports/actions.ts';
import { procedures as reportsProcedures } from '../features/reports/procedures.ts';
import * as riskActions from '../features/risk/actions.ts';
import * as roomsActions from '../features/rooms/actions.ts';
import { procedures as roomsProcedures } from '../features/rooms/procedures.ts';
import * as sanctionsActions from '../features/sanctions/actions.ts';
import { procedures as sanctionsProcedures } from '../features/sanctions/procedures.ts';
import * as settingsActions from '../features/settings/actions.ts';
import { procedures as statsProcedures } from '../features/stats/procedures.ts';
import * as webhooksActions from '../features/webhooks/actions.ts';

const ALL = defineModule(
  {},
  {
    ...accountsAuthProcedures,
    ...accountsProcedures,
    ...admissionProcedures,
    ...auditProcedures,
    ...integrationProcedures,
    ...mailProcedures,
    ...matchesProcedures,
    ...reportsProcedures,
    ...roomsProcedures,
    ...sanctionsProcedures,
    ...statsProcedures,
  },
  [
    accountsActions,
    addressesActions,
    appealsActions,
    bansActions,
    endpointsActions,
    explainActions,
    exportsActions,
    integrationActions,
    invitesActions,
    mailActions,
    matchesActions,
    reportsActions,
    riskActions,
    roomsActions,
    sanctionsActions,
    settingsActions,
    webhooksActions,
  ],
);
export const ACTIONS = ALL.actions;
const PROCEDURES = ALL.procedures;

type RouterName<Name> = Name extends `${infer Router}.${string}` ? Router : never;

/** From `'users.ban'` to `users: { ban }`. Several modules may add to one router. */
type Nested<Flat> = {
  [Router in RouterName<keyof Flat>]: {
    [Name in keyof Flat as Name extends `${Router}.${infer Rest}` ? Rest : never]: Flat[Name];
  };
};

function nested<Flat extends object>(flat: Flat): Nested<Flat> {
  const routers: Record<string, object> = {};
  for (const [name, procedure] of Object.entries(flat)) {
    const [first = '', rest = ''] = name.split('.');
    routers[first] = { ...routers[first], [rest]: procedure };
  }
  return routers as Nested<Flat>;
}

export const appRouter = router(nested(PROCEDURES));

export type AppRouter = typeof appRouter;
