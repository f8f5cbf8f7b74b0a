import { useQuery } from '@tanstack/react-query';
import type { PropsWithChildren, ReactNode } from 'react';
import { failureOf } from './failure.ts';
import { Notice } from './Notice.tsx';
import { QueryView } from './QueryView.tsx';

interface LinkCheckProps extends PropsWithChildren {
  token: string;
  check(): Promise<{ username: string | null }>;
  /** What to do about a link that no longer works. */
  advice: ReactNode;
  /** Follows the name of the link's account. */
  caution?: string;
}

/** Shows the form behind a link only if the link can still be used. */
export function LinkCheck({ token, check, advice, caution, children }: LinkCheckProps): ReactNode {
  const link = useQuery({
    queryKey: ['link', token],
    queryFn: check,
    staleTime: 'static',
    gcTime: 0,
  });
  const { code, message } = failureOf(link.error);
  if (code !== 'AUTH_FAILED' && code !== 'INVALID_INPUT')
    return (
      <QueryView query={link}>
        {({ username }) => (
          <>
            {username && (
              <Notice>
                This link is for the account{' '}
                <b>
                  <bdi>{username}</bdi>
                </b>
                . {caution}
              </Notice>
            )}
            {children}
          </>
        )}
      </QueryView>
    );
  return (
    <Notice tone="danger" title="This link does not work">
      {code === 'AUTH_FAILED' && message} {advice}
    </Notice>
  );
}
