import { useQuery } from '@tanstack/react-query';
import { Outlet } from '@tanstack/react-router';
import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { isStaff } from '../../shared/permissions.ts';
import { trpc } from '../client/api.ts';
import { type Login, LoginContext, startAfresh } from '../client/session.ts';
import {
  NotStaffPage,
  SetupNeededPage,
  SignInDialog,
  SignInPage,
} from '../features/auth/entry.tsx';
import { PresetsProvider } from '../features/settings/PresetsProvider.tsx';
import { DialogHost } from '../ui/Dialog.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { ErrorNotice } from '../ui/ErrorNotice.tsx';
import { lazyPart } from '../ui/lazy.ts';
import { usePageInfo } from './page-info.ts';
import { Shell } from './Shell.tsx';

const TotpRequiredPage = lazyPart(
  async () => (await import('../features/auth/TotpRequiredPage.tsx')).TotpRequiredPage,
);

/** Decides between set-up, sign-in and the console. The URL stays, so a link survives signing in. */
export function Gate(): ReactNode {
  const { standalone } = usePageInfo();
  const status = useQuery(trpc.auth.status.queryOptions());
  const current = status.data?.login;

  // The last login stays after it ends, and with it the page and its half-written forms.
  const [login, setLogin] = useState<Login | null>(null);
  // Someone else has signed in from another tab.
  const isAnother = Boolean(current && login && current.user.id !== login.user.id);
  if (current && current !== login && !isAnother) setLogin(current);
  useEffect(() => {
    if (isAnother) startAfresh();
  }, [isAnother]);

  if (status.data === undefined) {
    return (
      status.isError && (
        <EntryPage title="The console cannot start">
          <ErrorNotice error={status.error} onRetry={status.refetch} />
        </EntryPage>
      )
    );
  }
  if (isAnother) return null;
  if (standalone) return <Outlet />;
  if (!login) return status.data.setupRequired ? <SetupNeededPage /> : <SignInPage />;
  if (current?.needsTotp) {
    return (
      <LoginContext value={current}>
        <Suspense>
          <TotpRequiredPage />
        </Suspense>
      </LoginContext>
    );
  }
  if (!isStaff(login.role)) return current ? <NotStaffPage /> : <SignInPage />;

  return (
    <LoginContext value={login}>
      <PresetsProvider>
        <Shell signedIn={Boolean(current)} />
        <DialogHost covered={!current} />
      </PresetsProvider>
      {!current && <SignInDialog username={login.user.username} />}
    </LoginContext>
  );
}
