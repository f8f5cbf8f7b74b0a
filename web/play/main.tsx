import type { ReactNode } from 'react';
import { EntryPage } from '../ui/EntryPage.tsx';
import { mount } from '../ui/mount.tsx';
import { useStore } from '../ui/store.ts';
import { AccountPage } from './AccountPage.tsx';
import { ForgotPage } from './account/ForgotPage.tsx';
import { VerifyPage } from './account/VerifyPage.tsx';
import { impersonating, queryClient } from './api.ts';
import { EndpointsPage } from './endpoints/EndpointsPage.tsx';
import { GamePage } from './games/GamePage.tsx';
import { JoinPage } from './games/JoinPage.tsx';
import { HomePage } from './HomePage.tsx';
import { Impersonation } from './Impersonation.tsx';
import { AppealPage } from './moderation/AppealPage.tsx';
import { PlayLink, place } from './navigation.tsx';
import { ResetPage } from './ResetPage.tsx';
import { SignedIn } from './SignedIn.tsx';
import { SignUpPage } from './SignUpPage.tsx';

function playerPage(path: string): ReactNode {
  const [, section, name] = /^\/play\/(games|join)\/([\w-]+)$/.exec(path) ?? [];
  if (name)
    return section === 'join' ? <JoinPage code={name} /> : <GamePage key={name} gameId={name} />;
  switch (path) {
    case '/play':
    case '/play/sign-in':
      return <HomePage />;
    case '/play/endpoints':
      return <EndpointsPage />;
    case '/play/account':
      return <AccountPage />;
    default:
      return null;
  }
}

function Play(): ReactNode {
  const { path, fragment } = useStore(place);
  const page = playerPage(path);
  if (page) return <SignedIn>{page}</SignedIn>;
  switch (path) {
    case '/play/sign-up':
      return <SignUpPage key={fragment} inviteCode={fragment} />;
    case '/play/appeal':
      return <AppealPage fragment={fragment} />;
    case '/play/forgot':
      return <ForgotPage />;
    case '/play/verify':
      return <VerifyPage key={fragment} verifyToken={fragment} />;
    case '/play/reset':
      return <ResetPage key={fragment} resetToken={fragment} />;
    default:
      return (
        <EntryPage title="Page not found" description="There is nothing at this address.">
          <PlayLink to="/play">Go to the start page</PlayLink>
        </EntryPage>
      );
  }
}

mount(
  impersonating ? (
    <Impersonation>
      <Play />
    </Impersonation>
  ) : (
    <Play />
  ),
  queryClient,
);
