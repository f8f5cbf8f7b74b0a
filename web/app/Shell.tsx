import { Burger } from '@mantine/core';
import { Outlet } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { holds } from '../../shared/permissions.ts';
import { useViewer } from '../client/session.ts';
import { RedisOutageNotice } from '../features/nodes/cluster-status.tsx';
import { ShieldBanner } from '../features/shield/ShieldBanner.tsx';
import { useUndoKey } from '../features/undo/offer.tsx';
import { Brand } from '../ui/Brand.tsx';
import { AccountMenu } from './AccountMenu.tsx';
import { ForbiddenPage } from './fallbacks.tsx';
import { LiveConnection, OnlineCount } from './live-status.tsx';
import { IntegrationTabs, Navigation } from './Navigation.tsx';
import { usePageInfo } from './page-info.ts';
import classes from './Shell.module.css';
import { SearchButton } from './search/SearchButton.tsx';

export function Shell({ signedIn }: { signedIn: boolean }): ReactNode {
  const viewer = useViewer();
  const { permission } = usePageInfo();
  const [menuOpen, setMenuOpen] = useState(false);
  useUndoKey();
  const closeMenu = (): void => setMenuOpen(false);

  return (
    <div className={classes.shell} inert={!signedIn} data-hidden={!signedIn || undefined}>
      <a href="#content" className={classes.skip}>
        Skip to content
      </a>
      <header className={classes.sidebar} data-open={menuOpen}>
        <div className={classes.top}>
          <Brand />
          <SearchButton onOpen={closeMenu} />
          <Burger
            size="sm"
            hiddenFrom="sm"
            aria-label="Menu"
            aria-expanded={menuOpen}
            opened={menuOpen}
            onClick={() => setMenuOpen(!menuOpen)}
          />
        </div>
        <div className={classes.menu}>
          <Navigation onNavigate={closeMenu} />
          <OnlineCount />
          <AccountMenu onNavigate={closeMenu} />
        </div>
      </header>
      <main id="content" className={classes.main} tabIndex={-1}>
        {signedIn && <LiveConnection />}
        {signedIn && <RedisOutageNotice className={classes.banner} />}
        {signedIn && <ShieldBanner className={classes.banner} />}
        <IntegrationTabs />
        {!permission || holds(viewer, permission) ? <Outlet /> : <ForbiddenPage />}
      </main>
    </div>
  );
}
