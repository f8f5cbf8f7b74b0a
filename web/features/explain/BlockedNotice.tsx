import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { trpc } from '../../client/api.ts';
import { TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';

/** For a player whose account is in good standing, and who is kept out by a limit or an address ban. */
export function BlockedNotice({ userId }: { userId: string }): ReactNode {
  const { data } = useQuery(trpc.security.explain.queryOptions({ userId }));
  if (!data || data.canConnect) return null;
  const details = (
    <TextLink to="/explain" search={{ userId }}>
      See what blocks them
    </TextLink>
  );
  return (
    <Notice tone="warning" title="They may be unable to connect" action={details}>
      <bdi>{data.blockers[0]?.message}</bdi>
    </Notice>
  );
}
