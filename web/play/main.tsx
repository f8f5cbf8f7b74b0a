import type { ReactNode } from 'react';
import { EntryPage } from '../ui/EntryPage.tsx';
import { mount } from '../ui/mount.tsx';
import { useStore } from '../ui/store.ts';
import { queryClient } from './api.ts';
import { HomePage } from './HomePage.tsx';
import { PlayLink, place } from './navigation.tsx';
import { ResetPage } from './ResetPage.tsx';
import { SignUpPage } from './SignUpPage.tsx';

function Play(): ReactNode {
  const { path, fragment } = useStore(place);
  switch (path) {
    case '/play':
    case '/play/sign-in':
      return <HomePage />;
    case '/play/sign-up':
      return <SignUpPage key={fragment} inviteCode={fragment} />;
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

mount(<Play />, queryClient);
