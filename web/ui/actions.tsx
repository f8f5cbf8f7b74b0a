import { ActionIcon, Button, Group, Menu } from '@mantine/core';
import { type Icon, IconDots } from '@tabler/icons-react';
import { type ReactNode, useRef } from 'react';

/** Something that can be done to a thing. One list serves a row's menu and a page's buttons. */
export interface Action {
  label: string;
  icon: Icon;
  danger?: boolean;
  /** What a page is mostly opened for. */
  primary?: boolean;
  hidden?: boolean;
  /** Stays in a menu even where the others are buttons. */
  rare?: boolean;
  run(): void;
}

export function ActionMenu({ name, actions }: { name: string; actions: Action[] }): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const offered = actions.filter((action) => !action.hidden);
  if (offered.length === 0) return null;

  return (
    <Menu width={230} withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon ref={trigger} variant="subtle" color="gray" aria-label={`Actions for ${name}`}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map((action) => (
          <Menu.Item
            key={action.label}
            c={action.danger ? 'var(--danger)' : undefined}
            leftSection={<action.icon size={15} />}
            onClick={() => {
              // A dialog hands the focus back to what had it, and this item is about to go.
              trigger.current?.focus();
              action.run();
            }}
          >
            {action.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function ActionButtons({
  name = 'this page',
  actions,
}: {
  name?: string;
  actions: Action[];
}): ReactNode {
  return (
    <Group gap={8}>
      {actions
        .filter((action) => !action.hidden && !action.rare)
        .map((action) => (
          <Button
            key={action.label}
            size="xs"
            px="sm"
            variant={action.danger || action.primary ? 'filled' : 'default'}
            color={action.danger ? 'red' : undefined}
            leftSection={<action.icon size={14} />}
            classNames={{ section: 'mantine-visible-from-xs' }}
            onClick={action.run}
          >
            {action.label}
          </Button>
        ))}
      <ActionMenu name={name} actions={actions.filter((action) => action.rare)} />
    </Group>
  );
}
