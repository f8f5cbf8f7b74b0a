import { Button, Checkbox, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Grant } from '../../../shared/profiles.ts';
import { BUILT_IN_PROFILES, GRANT_NAMES, GRANTS } from '../../../shared/profiles.ts';
import type { Profile, ProfileTerms } from '../../../shared/schemas/profiles.ts';
import { DAY, HOUR, SECOND } from '../../../shared/time.ts';
import { api, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { durationLabel } from '../../ui/duration.ts';
import { Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { limitsOf, powersOf } from './describe-profile.ts';

const TERM_SECONDS = [HOUR, DAY, 7 * DAY, 30 * DAY, 365 * DAY].map((ms) => ms / SECOND);
const NEW_PROFILE: ProfileTerms = { ...(BUILT_IN_PROFILES[0] as Profile), name: '' };

interface LimitProps {
  label: string;
  choices: number[];
  describe(value: number): string;
  value: number | null;
  onChange(value: number | null): void;
}

function Limit({ label, choices, describe, value, onChange }: LimitProps): ReactNode {
  const offered = [...new Set([...choices, value ?? []].flat())].sort((a, b) => a - b);
  return (
    <NativeSelect
      label={label}
      data={[
        ...offered.map((one) => ({ value: String(one), label: describe(one) })),
        { value: '', label: 'No limit' },
      ]}
      value={value ?? ''}
      onChange={(event) => onChange(Number(event.target.value) || null)}
    />
  );
}

function ProfileDialog({ profile }: { profile?: Profile }): ReactNode {
  const [terms, setTerms] = useState<ProfileTerms>(profile ?? NEW_PROFILE);
  const change = (fields: Partial<ProfileTerms>): void => setTerms({ ...terms, ...fields });
  const limit = (key: 'maxMuteSeconds' | 'maxBanSeconds' | 'sanctionsPerHour') => ({
    value: terms[key],
    onChange: (value: number | null) => change({ [key]: value }),
  });
  const { id: profileId, builtIn: _, ...seen } = profile ?? {};
  return (
    <ActionDialog
      title={profile ? `Change ${profile.name}` : 'New profile'}
      description="A change holds for its members at once."
      confirmLabel="Save"
      reason={null}
      disabled={terms.name.trim() === ''}
      expected={seen}
      onConfirm={({ expected }) =>
        api.profiles.save.mutate({ ...terms, profileId, expected: { ...expected } })
      }
      done="Saved the profile"
    >
      <TextInput
        label="Name"
        data-autofocus
        value={terms.name}
        onChange={(event) => change({ name: event.target.value })}
      />
      <Checkbox.Group
        label="Members may"
        value={terms.permissions}
        onChange={(names) => change({ permissions: names as Grant[] })}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" verticalSpacing="xs" mt="xs">
          {GRANT_NAMES.map((name) => (
            <Checkbox key={name} value={name} label={GRANTS[name]} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
        <Limit
          label="Longest mute"
          choices={TERM_SECONDS}
          describe={durationLabel}
          {...limit('maxMuteSeconds')}
        />
        <Limit
          label="Longest ban"
          choices={TERM_SECONDS}
          describe={durationLabel}
          {...limit('maxBanSeconds')}
        />
        <Limit
          label="Sanctions an hour"
          choices={[5, 10, 20, 50, 100]}
          describe={String}
          {...limit('sanctionsPerHour')}
        />
      </SimpleGrid>
    </ActionDialog>
  );
}

function profileActions(profile: Profile): Action[] {
  const remove = (
    <ActionDialog
      title={`Delete ${profile.name}`}
      description="Only a profile that nobody has can be deleted."
      confirmLabel="Delete"
      danger
      reason={null}
      onConfirm={() => api.profiles.delete.mutate({ profileId: profile.id })}
      done="Deleted the profile"
    />
  );
  return [
    {
      label: 'Change',
      icon: IconPencil,
      run: () => openDialog(<ProfileDialog profile={profile} />),
    },
    { label: 'Delete', icon: IconTrash, danger: true, run: () => openDialog(remove) },
  ];
}

const columns: Column<Profile>[] = [
  {
    header: 'Name',
    width: 180,
    cell: ({ name, builtIn }) => (
      <>
        <bdi>{name}</bdi> {builtIn && <Badge>Built in</Badge>}
      </>
    ),
  },
  { header: 'Members may', cell: powersOf },
  { header: 'Limits', width: '25%', cell: limitsOf },
];

export function Profiles(): ReactNode {
  const profiles = useQuery(trpc.profiles.list.queryOptions());
  return (
    <Section
      title="Profiles"
      description="A profile sets what one moderator may do. Give it with Change role on their page."
      actions={
        <Button size="xs" variant="default" onClick={() => openDialog(<ProfileDialog />)}>
          New profile
        </Button>
      }
    >
      <QueryView query={profiles}>
        {({ items }) => (
          <DataTable
            label="Profiles"
            columns={columns}
            rows={items}
            rowKey={({ id }) => id}
            menu={(profile) => ({
              name: profile.name,
              actions: profile.builtIn ? [] : profileActions(profile),
            })}
            empty={{ title: 'There are no profiles' }}
          />
        )}
      </QueryView>
    </Section>
  );
}
