import type { PropsWithChildren, ReactNode } from 'react';
import { Brand } from '../ui/Brand.tsx';
import { DialogHost } from '../ui/Dialog.tsx';
import { useStore } from '../ui/store.ts';
import { impersonating } from './api.ts';
import { ConnectionNotice } from './ConnectionNotice.tsx';
import { useMe } from './me.ts';
import { MuteBanner } from './moderation/MuteNotice.tsx';
import { NoticeDialog } from './moderation/NoticeDialog.tsx';
import { StaffMessages } from './moderation/StaffMessages.tsx';
import { useStanding } from './moderation/standing.ts';
import { followLink, place } from './navigation.tsx';
import classes from './play.module.css';

const PAGES = { '/play': 'Games', '/play/endpoints': 'Endpoints', '/play/account': 'Account' };

export function Shell({ children }: PropsWithChildren): ReactNode {
  const { path } = useStore(place);
  const { username } = useMe();
  const { notices } = useStanding();
  const notice = impersonating ? undefined : notices[0];
  return (
    <div className={classes.shell}>
      <header className={classes.header}>
        <div className={classes.bar}>
          <Brand />
          <nav aria-label="Pages">
            {Object.entries(PAGES).map(([to, label]) => (
              <a
                key={to}
                href={to}
                aria-current={to === path ? 'page' : undefined}
                onClick={followLink}
              >
                {label}
              </a>
            ))}
          </nav>
          <span className={classes.who}>
            Signed in as <bdi>{username}</bdi>
          </span>
        </div>
      </header>
      <main className={classes.main}>
        <div className={classes.connection}>
          <ConnectionNotice />
          <MuteBanner />
          <StaffMessages />
        </div>
        {children}
      </main>
      <DialogHost covered={notice !== undefined} />
      {notice && <NoticeDialog key={notice.id} notice={notice} />}
    </div>
  );
}
