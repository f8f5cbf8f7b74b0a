import type { Icon } from '@tabler/icons-react';
import { type StaticDataRouteOption, useMatches } from '@tanstack/react-router';
import type { Permission } from '../../shared/permissions.ts';
import type { Backlog } from '../features/dashboard/backlog.ts';

/** The navigation's headings, in order. */
export const NAV_HEADINGS = ['Moderate', 'Protect', 'Administer'] as const;

/** Pages that are seldom needed. They share the last entry, and are tabs of one another. */
export const TABBED = 'Integrations';

export interface NavEntry {
  group: (typeof NAV_HEADINGS)[number] | typeof TABBED;
  label: string;
  icon: Icon;
  /** The work that waits on the page, and the word for it. */
  waiting?: [keyof Backlog, string];
}

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** Without one, any member of staff may open the page. */
    permission?: Permission;
    nav?: NavEntry;
    /** Drawn without the shell, and without a login. */
    standalone?: boolean;
  }
}

export function usePageInfo(): StaticDataRouteOption {
  return useMatches().at(-1)?.staticData ?? {};
}
