import { Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { PropsWithChildren, ReactNode } from 'react';
import { Brand } from './Brand.tsx';
import classes from './ui.module.css';

interface EntryPageProps extends PropsWithChildren {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
}

/** One card in the middle of the screen: signing in, setting up, and the like. */
export function EntryPage({ title, description, footer, children }: EntryPageProps): ReactNode {
  useDocumentTitle(`${title} · Gatehouse`);
  return (
    <main className={classes.entry}>
      <Brand />
      <Stack className={classes.entryCard} gap="lg">
        <Stack gap={4}>
          <Title order={1}>{title}</Title>
          {description && <Text c="dimmed">{description}</Text>}
        </Stack>
        {children}
      </Stack>
      {footer && (
        <Text c="dimmed" ta="center" maw="24rem">
          {footer}
        </Text>
      )}
    </main>
  );
}
