import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { trpc } from '../../client/api.ts';
import classes from '../../ui/FilterBar.module.css';
import type { FilterProps } from '../../ui/FilterBar.tsx';
import { useFilters, useSetFilters } from '../../ui/use-filters.ts';
import { findPlayers } from './find-players.ts';

/** Finds an account by name, and puts its id in the URL. */
export function PlayerFilter({ name, label }: FilterProps): ReactNode {
  const userId = useFilters()[name];
  const setFilters = useSetFilters();
  const [open, setOpen] = useState(false);
  const [text, setText] = useState('');
  const [query] = useDebouncedValue(text, 150);

  const chosen = useQuery(trpc.users.get.queryOptions(userId ? { userId } : skipToken));
  const found = useQuery({
    queryKey: [['users'], 'picker', query],
    queryFn: () => findPlayers(query, 8),
    enabled: open,
    placeholderData: keepPreviousData,
  });

  const names = new Map(found.data?.items.map((user) => [user.id, user.username]));
  if (userId) names.set(userId, chosen.data?.username ?? names.get(userId) ?? userId);

  return (
    <Select
      className={classes.picker}
      mod={{ set: Boolean(userId) }}
      aria-label={label}
      placeholder={label}
      searchable
      comboboxProps={{ withinPortal: false, shadow: 'md' }}
      clearable
      clearButtonProps={{ 'aria-label': `Clear ${label.toLowerCase()}` }}
      nothingFoundMessage={found.isFetching ? 'Searching…' : 'Nobody found'}
      data={[...names].map(([value, username]) => ({ value, label: username }))}
      // The server has already matched them, by email and id too.
      filter={({ options }) => options}
      value={userId ?? null}
      onChange={(value) => setFilters({ [name]: value ?? '' })}
      onSearchChange={setText}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
    />
  );
}
