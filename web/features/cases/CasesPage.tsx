import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { NextCaseButton } from './next-case.tsx';
import { ClosedCases, OpenCases } from './Queue.tsx';
import { ShortcutsButton } from './shortcuts.tsx';

export function CasesPage(): ReactNode {
  return (
    <Page
      title="Cases"
      actions={
        <Group gap={8}>
          <ShortcutsButton />
          <NextCaseButton />
        </Group>
      }
    >
      <PageTabs
        label="Cases"
        tabs={[
          { name: 'open', label: 'Queue', content: <OpenCases /> },
          { name: 'closed', label: 'Closed', content: <ClosedCases /> },
        ]}
      />
    </Page>
  );
}
