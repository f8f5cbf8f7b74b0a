import type { ReactNode } from 'react';
import { ErrorNotice } from '../ui/ErrorNotice.tsx';
import { TextLink } from '../ui/links.tsx';
import { Page } from '../ui/Page.tsx';

function DeadEnd({ title, description }: { title: string; description: string }): ReactNode {
  return (
    <Page title={title} description={description}>
      <div>
        <TextLink to="/">Go to the start page</TextLink>
      </div>
    </Page>
  );
}

export function NotFoundPage(): ReactNode {
  return <DeadEnd title="Page not found" description="There is nothing at this address." />;
}

export function ForbiddenPage(): ReactNode {
  return <DeadEnd title="No access" description="Your role does not include this page." />;
}

export function CrashPage({ error }: { error: unknown }): ReactNode {
  return (
    <Page title="This page could not be shown" narrow>
      <ErrorNotice error={error} onRetry={() => window.location.reload()} />
    </Page>
  );
}
