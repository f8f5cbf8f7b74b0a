import { Stack, Tabs } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useFilters } from './use-filters.ts';

export interface PageTab {
  /** The value of `tab` in the URL. */
  name: string;
  label: string;
  content: ReactNode;
}

/** Draws only the tab that the URL names, else the first. A tab's filters end with it. */
export function PageTabs({ label, tabs }: { label: string; tabs: PageTab[] }): ReactNode {
  const { tab: wanted } = useFilters();
  const navigate = useNavigate();
  const [first] = tabs;
  const shown = tabs.find(({ name }) => name === wanted) ?? first;

  function show(tab: string | null): void {
    const search = tab && tab !== first?.name ? { tab } : {};
    void navigate({ to: '.', search, replace: true, resetScroll: false });
  }

  return (
    <Tabs value={shown?.name} onChange={show}>
      <Tabs.List aria-label={label}>
        {tabs.map((tab) => (
          <Tabs.Tab key={tab.name} value={tab.name} fw={500} px="sm">
            {tab.label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map((tab) => (
        <Tabs.Panel key={tab.name} value={tab.name} pt="lg">
          {tab === shown && <Stack gap="lg">{tab.content}</Stack>}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
