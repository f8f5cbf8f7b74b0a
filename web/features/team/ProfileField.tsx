import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { trpc } from '../../client/api.ts';
import { limitsOf, powersOf } from './describe-profile.ts';

interface ProfileFieldProps {
  value: string | null;
  onChange(profileId: string | null): void;
}

export function ProfileField({ value, onChange }: ProfileFieldProps): ReactNode {
  const profiles = useQuery(trpc.profiles.list.queryOptions()).data?.items ?? [];
  const terms = profiles.find(({ id }) => id === value);
  return (
    <NativeSelect
      label="Profile"
      description={terms && `${powersOf(terms)} ${limitsOf(terms)}`}
      data={[
        { value: '', label: 'None: all that a moderator can do' },
        ...profiles.map(({ id, name }) => ({ value: id, label: name })),
      ]}
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value || null)}
    />
  );
}
