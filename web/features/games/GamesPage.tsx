import type { ReactNode } from 'react';
import { GAME_STATUSES } from '../../../shared/vocabulary.ts';
import { FilterBar, SearchFilter, SelectFilter } from '../../ui/FilterBar.tsx';
import { optionsOf } from '../../ui/format.ts';
import { Page } from '../../ui/Page.tsx';
import { oneOf, useFilters } from '../../ui/use-filters.ts';
import { PlayerFilter } from '../players/PlayerFilter.tsx';
import { GameTable } from './GameTable.tsx';

export function GamesPage(): ReactNode {
  const { code, status, userId } = useFilters();
  return (
    <Page title="Games" description="A running game is stuck after 10 minutes with no human move.">
      <FilterBar>
        <SearchFilter name="code" label="Search games" hint="Search by whole code" />
        <SelectFilter
          name="status"
          label="Status"
          unset="Any status"
          options={optionsOf([...GAME_STATUSES, 'stuck'])}
        />
        <PlayerFilter name="userId" label="Played by" />
      </FilterBar>
      <GameTable
        filters={{
          code: code?.trim() || undefined,
          status: oneOf(GAME_STATUSES, status),
          stuck: status === 'stuck' || undefined,
          userId,
        }}
        empty={
          code || status || userId
            ? { title: 'No games match', hint: 'Check the code, or clear the filters.' }
            : { title: 'No games yet', hint: 'Players start them at /play, or from your client.' }
        }
      />
    </Page>
  );
}
