import { IconBan, IconHistory, IconSettings, IconTicket, IconUsers } from '@tabler/icons-react';
import { createRootRoute, createRoute, lazyRouteComponent, redirect } from '@tanstack/react-router';
import type { Filters } from '../ui/use-filters.ts';
import { Gate } from './Gate.tsx';

const root = createRootRoute({
  component: Gate,
  validateSearch: (search): Filters => search as Filters,
});
const getParentRoute = (): typeof root => root;

/** Every page. `staticData` says who may open it and where it stands in the navigation. */
export const routeTree = root.addChildren([
  createRoute({
    getParentRoute,
    path: '/',
    beforeLoad: (): never => {
      throw redirect({ to: '/players', replace: true });
    },
  }),
  createRoute({
    getParentRoute,
    path: '/setup',
    component: lazyRouteComponent(() => import('../features/auth/SetupPage.tsx'), 'SetupPage'),
    staticData: { standalone: true },
  }),
  createRoute({
    getParentRoute,
    path: '/players',
    component: lazyRouteComponent(
      () => import('../features/players/PlayersPage.tsx'),
      'PlayersPage',
    ),
    staticData: {
      permission: 'users.view',
      nav: { group: 'Moderate', label: 'Players', icon: IconUsers },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/players/$userId',
    component: lazyRouteComponent(() => import('../features/players/PlayerPage.tsx'), 'PlayerPage'),
    staticData: { permission: 'users.view' },
  }),
  createRoute({
    getParentRoute,
    path: '/bans',
    component: lazyRouteComponent(() => import('../features/bans/BansPage.tsx'), 'BansPage'),
    staticData: {
      permission: 'users.view',
      nav: { group: 'Moderate', label: 'Bans', icon: IconBan },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/invites',
    component: lazyRouteComponent(
      () => import('../features/invites/InvitesPage.tsx'),
      'InvitesPage',
    ),
    staticData: {
      permission: 'invites.manage',
      nav: { group: 'Administer', label: 'Invites', icon: IconTicket },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/audit',
    component: lazyRouteComponent(() => import('../features/audit/AuditPage.tsx'), 'AuditPage'),
    staticData: {
      permission: 'audit.view',
      nav: { group: 'Administer', label: 'Audit log', icon: IconHistory },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/settings',
    component: lazyRouteComponent(
      () => import('../features/settings/SettingsPage.tsx'),
      'SettingsPage',
    ),
    staticData: {
      permission: 'settings.manage',
      nav: { group: 'Administer', label: 'Settings', icon: IconSettings },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/account',
    component: lazyRouteComponent(
      () => import('../features/account/AccountPage.tsx'),
      'AccountPage',
    ),
  }),
]);
