import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { failureOf, sentenceOf } from './failure.ts';
import { countOf } from './format.ts';
import { Notice } from './Notice.tsx';
import { Time } from './Time.tsx';

export function BanTerms(ban: { reason: string; expiresAt: string | null }): ReactNode {
  return (
    <>
      <div>
        Reason: <bdi>{ban.reason}</bdi>
      </div>
      <div>
        {ban.expiresAt === null ? (
          'The ban is permanent.'
        ) : (
          <>
            The ban ends <Time value={ban.expiresAt} exact />.
          </>
        )}
      </div>
    </>
  );
}

function waitOf(seconds: number): string {
  return seconds < 120 ? countOf(seconds, 'second') : countOf(Math.ceil(seconds / 60), 'minute');
}

export function ErrorNotice({ error, onRetry }: { error: unknown; onRetry?(): void }): ReactNode {
  const failure = failureOf(error);
  const { code, details, retryAfter } = failure;

  if (code === 'USER_BANNED' && typeof details.reason === 'string') {
    const expiresAt = typeof details.expiresAt === 'string' ? details.expiresAt : null;
    return (
      <Notice tone="danger" title="This account is banned">
        <BanTerms reason={details.reason} expiresAt={expiresAt} />
      </Notice>
    );
  }

  if (code === 'ACCOUNT_LOCKED' && typeof details.lockedUntil === 'string') {
    return (
      <Notice tone="danger" title="This account is locked">
        Too many sign-ins failed. The lock ends <Time value={details.lockedUntil} exact />.
      </Notice>
    );
  }

  const retry = onRetry && code !== 'NOT_FOUND' && (
    <Button size="xs" variant="default" onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    <Notice tone="danger" action={retry}>
      {sentenceOf(failure)}
      {retryAfter ? <div>You can try again in {waitOf(retryAfter)}.</div> : null}
    </Notice>
  );
}
