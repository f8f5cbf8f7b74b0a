import { Box, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { PropsWithChildren, ReactNode } from 'react';
import classes from './ui.module.css';

interface HeadedProps extends PropsWithChildren {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
}

interface PageProps extends HeadedProps {
  /** A link to the list that this page belongs to. */
  parent?: ReactNode;
  badges?: ReactNode;
  /** For forms and prose, which read badly when wide. */
  narrow?: boolean;
}

export function Page(props: PageProps): ReactNode {
  const { title, description, actions, parent, badges, narrow, children } = props;
  useDocumentTitle(`${title} · Gatehouse`);
  return (
    <Stack gap="lg" maw={narrow ? '46rem' : undefined}>
      <Group justify="space-between" align="flex-end" gap="sm">
        <Stack gap={2} miw={0}>
          {parent && <Text c="dimmed">{parent}</Text>}
          <Group gap="xs">
            <Title order={1} miw={0}>
              <bdi>{title}</bdi>
            </Title>
            {badges}
          </Group>
          {description && <Text c="dimmed">{description}</Text>}
        </Stack>
        {actions}
      </Group>
      {children}
    </Stack>
  );
}

export function Section({ title, description, actions, children }: HeadedProps): ReactNode {
  return (
    <Stack component="section" gap="xs" aria-label={title}>
      <Group justify="space-between" align="flex-end">
        <div>
          <Title order={2}>{title}</Title>
          {description && <Text c="dimmed">{description}</Text>}
        </div>
        {actions}
      </Group>
      {children}
    </Stack>
  );
}

export function Panel({ children }: PropsWithChildren): ReactNode {
  return (
    <Box className={classes.panel} p="md">
      {children}
    </Box>
  );
}

/** Labelled values in a grid. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className={classes.facts}>
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function EmptyState({ title, hint }: { title: string; hint?: ReactNode }): ReactNode {
  return (
    <Stack className={classes.panel} gap={2} px="md" py={hint ? 48 : 'lg'} ta="center">
      <Text fw={hint ? 500 : undefined} c={hint ? undefined : 'dimmed'}>
        {title}
      </Text>
      {hint && <Text c="dimmed">{hint}</Text>}
    </Stack>
  );
}
