import { followServerClock } from './clock.ts';
import '@fontsource-variable/inter';
import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import './global.css';
import { MantineProvider } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { setNonce } from 'get-nonce';
import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { cssVariables, theme } from './theme.ts';

/** The foot of a phone's screen holds the buttons that are pressed next, and its top right the menu. */
function Messages(): ReactNode {
  const phone = useMediaQuery('(max-width: 47.99em)');
  return phone ? (
    <Notifications limit={3} position="top-left" containerWidth="calc(100% - 8rem)" mt={-12} />
  ) : (
    <Notifications limit={3} />
  );
}

/** Starts an application with the theme, notifications and its query cache. */
export function mount(app: ReactNode, queryClient: QueryClient): void {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no #root element.');

  // Style elements made at run time need the nonce: Mantine's, and the dialogs' scroll lock.
  const nonce = document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce ?? '';
  setNonce(nonce);

  followServerClock();
  createRoot(root).render(
    <StrictMode>
      <MantineProvider
        theme={theme}
        cssVariablesResolver={cssVariables}
        defaultColorScheme="auto"
        getStyleNonce={() => nonce}
      >
        <QueryClientProvider client={queryClient}>{app}</QueryClientProvider>
        <Messages />
      </MantineProvider>
    </StrictMode>,
  );
}
