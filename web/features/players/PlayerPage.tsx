import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { BanTerms } from '../../ui/ErrorNotice.tsx';
import { TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { StaffBadge, StatusBadges } from './badges.tsx';
import { playerActions } from './player-actions.tsx';
import { playerTabs } from './player-tabs.tsx';

export function PlayerPage(): ReactNode {
  const { userId } = useParams({ from: '/players/$userId' });
  const viewer = useViewer();
  const player = useQuery(trpc.users.get.queryOptions({ userId }));
  const { data } = player;

  return (
    <Page
      title={data?.username ?? 'Player'}
      parent={
        <TextLink to="/players" activeOptions={{ exact: true }}>
          Players
        </TextLink>
      }
      badges={
        data && (
          <>
            <StaffBadge role={data.role} />
            <StatusBadges user={data} />
          </>
        )
      }
      actions={data && <ActionButtons name={data.username} actions={playerActions(viewer, data)} />}
    >
      <QueryView query={player}>
        {(user) => (
          <>
            {user.ban && (
              <Notice tone="danger">
                <BanTerms {...user.ban} />
              </Notice>
            )}
            <PageTabs label="About this player" tabs={playerTabs(viewer, user)} />
          </>
        )}
      </QueryView>
    </Page>
  );
}
