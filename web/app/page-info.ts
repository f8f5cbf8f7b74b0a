import type { Icon } from '@tabler/icons-react';
import { type StaticDataRouteOption, useMatches } from '@tanstack/react-router';
import type { ComponentType } from 'react';
import type { Permission } from '../../shared/permissions.ts';

/** The navigation's headings, in order. */
export const NAV_GROUPS = ['Moderate', 'Security', 'Integrate', 'Administer'] as const;

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** Without one, any member of staff may open the page. */
    permission?: Permission;
    nav?: { group: (typeof NAV_GROUPS)[number]; label: string; icon: Icon; count?: ComponentType };
    /** Drawn without the shell, and without a login. */
    standalone?: boolean;
  }
}

export function usePageInfo(): StaticDataRouteOption {
  return useMatches().at(-1)?.staticData ?? {};
}
