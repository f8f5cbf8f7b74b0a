import { Group, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconBan, IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { can, type Ranked } from '../../../shared/permissions.ts';
import type { AddressImport, RangePreview } from '../../../shared/schemas/addresses.ts';
import { api, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { LooseField } from '../../ui/Form.tsx';
import { failureOf } from '../../ui/failure.ts';
import { capitalize, countOf } from '../../ui/format.ts';
import { TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Mono } from '../../ui/text.tsx';
import { ImportDialog } from './ImportDialog.tsx';

function Hits({ range, accounts, total, totalCapped }: RangePreview): ReactNode {
  const count = `${totalCapped ? 'At least ' : ''}${countOf(total, 'account')}`;
  return (
    <Notice tone={total > 0 ? 'warning' : 'neutral'}>
      {total > 0 || totalCapped ? count : 'No account'} signed in from <Mono>{range}</Mono>
      <Group gap="0 10px" fw={500}>
        {accounts.map(({ id, username, role }) => (
          // In a new tab, because this dialog would cover the page.
          <TextLink key={id} to="/players/$userId" params={{ userId: id }} target="_blank">
            {username}
            {role !== 'player' && ` (${role})`}
          </TextLink>
        ))}
        {total > accounts.length && `and ${(total - accounts.length).toLocaleString()} more`}
      </Group>
    </Notice>
  );
}

/** `range` fills in the first field: an address or a CIDR range. */
function BanAddressDialog({ range: initial = '' }: { range?: string }): ReactNode {
  const [text, setText] = useState(initial);
  const [range] = useDebouncedValue(text.trim(), 300);
  const preview = useQuery({
    ...trpc.addresses.preview.queryOptions({ range }),
    enabled: range !== '',
    retry: false,
  });
  const settled = range === text.trim();
  const problem = preview.error
    ? capitalize(failureOf(preview.error).message.replace(/^range: /, ''))
    : preview.data?.refusal;
  return (
    <ActionDialog
      title="Ban an address"
      description="Closes every connection from it now, and blocks the game, the API and this console for everyone there."
      confirmLabel="Ban"
      danger
      disabled={text.trim() === ''}
      reason={{ hint: 'Whoever connects from there sees this.' }}
      duration
      onConfirm={(values) => api.addresses.ban.mutate({ range: text, ...values })}
      done="Address banned"
    >
      <Stack gap={8}>
        <LooseField
          path="range"
          label="Address or range"
          placeholder="203.0.113.7, 203.0.113.0/24 or 2001:db8::/48"
          autoComplete="off"
          spellCheck={false}
          data-autofocus={initial === '' || undefined}
          value={text}
          error={settled && problem}
          onChange={(event) => setText(event.target.value)}
        />
        {settled && preview.data && !problem ? (
          <Hits {...preview.data} />
        ) : (
          <Text size="xs" c="dimmed">
            The accounts that it would hit appear here. An IPv6 address stands for its /64.
          </Text>
        )}
      </Stack>
    </ActionDialog>
  );
}

export function LiftAddressBanDialog({ id, range }: { id: string; range: string }): ReactNode {
  return (
    <ActionDialog
      title={`Lift the ban on ${range}`}
      description="Players there can connect again at once, unless another ban covers them."
      confirmLabel="Lift ban"
      reason={{ optional: true }}
      onConfirm={({ reason }) =>
        api.addresses.unban.mutate({ banId: id, reason: reason || undefined })
      }
      done={`Lifted the ban on ${range}`}
    />
  );
}

export function RemoveImportDialog({ id, ranges }: AddressImport): ReactNode {
  return (
    <ActionDialog
      title="Remove this import"
      description={`Deletes its ${countOf(ranges, 'ban')}. Bans made by hand or by other imports stay.`}
      confirmLabel="Remove import"
      danger
      reason={{ optional: true }}
      onConfirm={({ reason }) =>
        api.addresses.removeImport.mutate({ importId: id, reason: reason || undefined })
      }
      done="Import removed"
    />
  );
}

export function banAddressAction({ role }: Ranked, range?: string): Action {
  return {
    label: 'Ban address',
    icon: IconBan,
    danger: true,
    hidden: !can(role, 'addresses.manage'),
    run: () => openDialog(<BanAddressDialog range={range} />),
  };
}

export function importAction({ role }: Ranked): Action {
  return {
    label: 'Import',
    icon: IconUpload,
    hidden: !can(role, 'addresses.manage'),
    run: () => openDialog(<ImportDialog />),
  };
}
