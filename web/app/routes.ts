import {
  IconActivity,
  IconAlertTriangle,
  IconArrowBackUp,
  IconBan,
  IconCards,
  IconFileImport,
  IconFlag,
  IconHelpCircle,
  IconHistory,
  IconKey,
  IconLayoutDashboard,
  IconLogin2,
  IconMail,
  IconMessages,
  IconPlug,
  IconScale,
  IconServer,
  IconSettings,
  IconShieldCheck,
  IconTicket,
  IconUsers,
  IconUsersGroup,
  IconWebhook,
  IconWorldOff,
} from '@tabler/icons-react';
import { createRootRoute, createRoute } from '@tanstack/react-router';
import { lazyPage } from '../ui/lazy.ts';
import type { Filters } from '../ui/use-filters.ts';
import { Gate } from './Gate.tsx';

const root = createRootRoute({
  component: Gate,
  validateSearch: (search): Filters => search as Filters,
});
const getParentRoute = (): typeof root => root;

/** Every page, in the navigation's order. `staticData` says who may open it, and its group. */
export const routeTree = root.addChildren([
  createRoute({
    getParentRoute,
    path: '/',
    component: lazyPage(() => import('../features/dashboard/DashboardPage.tsx'), 'DashboardPage'),
    staticData: {
      permission: 'stats.view',
      nav: { group: 'Moderate', label: 'Dashboard', icon: IconLayoutDashboard },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/cases',
    component: lazyPage(() => import('../features/cases/CasesPage.tsx'), 'CasesPage'),
    staticData: {
      permission: 'cases.work',
      nav: { group: 'Moderate', label: 'Cases', icon: IconFlag, waiting: ['cases', 'open'] },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/cases/$caseId',
    component: lazyPage(() => import('../features/cases/CasePage.tsx'), 'CasePage'),
    staticData: { permission: 'cases.work' },
  }),
  createRoute({
    getParentRoute,
    path: '/appeals',
    component: lazyPage(() => import('../features/appeals/AppealsPage.tsx'), 'AppealsPage'),
    staticData: {
      permission: 'users.ban',
      nav: { group: 'Moderate', label: 'Appeals', icon: IconScale, waiting: ['appeals', 'open'] },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/players',
    component: lazyPage(() => import('../features/players/PlayersPage.tsx'), 'PlayersPage'),
    staticData: {
      permission: 'users.view',
      nav: { group: 'Moderate', label: 'Players', icon: IconUsers },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/players/$userId',
    component: lazyPage(() => import('../features/players/PlayerPage.tsx'), 'PlayerPage'),
    staticData: { permission: 'users.view' },
  }),
  createRoute({
    getParentRoute,
    path: '/chat',
    component: lazyPage(() => import('../features/chat/ChatPage.tsx'), 'ChatPage'),
    staticData: {
      permission: 'chat.view',
      nav: { group: 'Moderate', label: 'Chat', icon: IconMessages },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/bans',
    component: lazyPage(() => import('../features/bans/BansPage.tsx'), 'BansPage'),
    staticData: {
      permission: 'users.view',
      nav: { group: 'Moderate', label: 'Bans', icon: IconBan },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/games',
    component: lazyPage(() => import('../features/games/GamesPage.tsx'), 'GamesPage'),
    staticData: {
      permission: 'games.view',
      nav: { group: 'Moderate', label: 'Games', icon: IconCards, waiting: ['games', 'stuck'] },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/games/$gameId',
    component: lazyPage(() => import('../features/games/GamePage.tsx'), 'GamePage'),
    staticData: { permission: 'games.view' },
  }),
  createRoute({
    getParentRoute,
    path: '/mine',
    component: lazyPage(() => import('../features/audit/MyActionsPage.tsx'), 'MyActionsPage'),
    staticData: {
      permission: 'users.view',
      nav: { group: 'Moderate', label: 'Your actions', icon: IconArrowBackUp },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/shift',
    component: lazyPage(() => import('../features/undo/ShiftPage.tsx'), 'ShiftPage'),
    staticData: { permission: 'users.view' },
  }),
  createRoute({
    getParentRoute,
    path: '/rules',
    component: lazyPage(() => import('../features/rules/RulesPage.tsx'), 'RulesPage'),
    staticData: {
      permission: 'rules.view',
      nav: { group: 'Protect', label: 'Rules', icon: IconShieldCheck },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/security',
    component: lazyPage(() => import('../features/security/SecurityPage.tsx'), 'SecurityPage'),
    staticData: {
      permission: 'security.view',
      nav: { group: 'Protect', label: 'Security events', icon: IconActivity },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/explain',
    component: lazyPage(() => import('../features/explain/ExplainPage.tsx'), 'ExplainPage'),
    staticData: {
      permission: 'security.view',
      nav: { group: 'Protect', label: 'Can’t connect?', icon: IconHelpCircle },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/addresses',
    component: lazyPage(() => import('../features/addresses/AddressesPage.tsx'), 'AddressesPage'),
    staticData: {
      permission: 'security.view',
      nav: { group: 'Protect', label: 'Address bans', icon: IconWorldOff },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/at-risk',
    component: lazyPage(() => import('../features/risk/AtRiskPage.tsx'), 'AtRiskPage'),
    staticData: {
      permission: 'risk.manage',
      nav: { group: 'Protect', label: 'At risk', icon: IconAlertTriangle },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/team',
    component: lazyPage(() => import('../features/team/TeamPage.tsx'), 'TeamPage'),
    staticData: {
      permission: 'team.view',
      nav: { group: 'Administer', label: 'Team', icon: IconUsersGroup },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/audit',
    component: lazyPage(() => import('../features/audit/AuditPage.tsx'), 'AuditPage'),
    staticData: {
      permission: 'audit.view',
      nav: { group: 'Administer', label: 'Audit log', icon: IconHistory },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/invites',
    component: lazyPage(() => import('../features/invites/InvitesPage.tsx'), 'InvitesPage'),
    staticData: {
      permission: 'invites.manage',
      nav: { group: 'Administer', label: 'Invites', icon: IconTicket },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/nodes',
    component: lazyPage(() => import('../features/nodes/NodesPage.tsx'), 'NodesPage'),
    staticData: {
      permission: 'stats.view',
      nav: { group: 'Administer', label: 'Nodes', icon: IconServer },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/settings',
    component: lazyPage(() => import('../features/settings/SettingsPage.tsx'), 'SettingsPage'),
    staticData: {
      permission: 'settings.manage',
      nav: { group: 'Administer', label: 'Settings', icon: IconSettings },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/api-keys',
    component: lazyPage(() => import('../features/api-keys/ApiKeysPage.tsx'), 'ApiKeysPage'),
    staticData: {
      permission: 'apiKeys.manage',
      nav: { group: 'Integrations', label: 'API keys', icon: IconKey },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/issuers',
    component: lazyPage(() => import('../features/issuers/IssuersPage.tsx'), 'IssuersPage'),
    staticData: {
      permission: 'issuers.manage',
      nav: { group: 'Integrations', label: 'Player sign-in', icon: IconLogin2 },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/imports',
    component: lazyPage(() => import('../features/imports/ImportsPage.tsx'), 'ImportsPage'),
    staticData: {
      permission: 'imports.manage',
      nav: { group: 'Integrations', label: 'Moving in', icon: IconFileImport },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/webhooks',
    component: lazyPage(() => import('../features/webhooks/WebhooksPage.tsx'), 'WebhooksPage'),
    staticData: {
      permission: 'webhooks.manage',
      nav: { group: 'Integrations', label: 'Webhooks', icon: IconWebhook },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/mail',
    component: lazyPage(() => import('../features/mail/MailPage.tsx'), 'MailPage'),
    staticData: {
      permission: 'mail.manage',
      nav: { group: 'Integrations', label: 'Mail', icon: IconMail },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/endpoints',
    component: lazyPage(() => import('../features/endpoints/EndpointsPage.tsx'), 'EndpointsPage'),
    staticData: {
      permission: 'endpoints.manage',
      nav: { group: 'Integrations', label: 'Endpoints', icon: IconPlug },
    },
  }),
  createRoute({
    getParentRoute,
    path: '/account',
    component: lazyPage(() => import('../features/account/AccountPage.tsx'), 'AccountPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/setup',
    component: lazyPage(() => import('../features/auth/SetupPage.tsx'), 'SetupPage'),
    staticData: { standalone: true },
  }),
]);
