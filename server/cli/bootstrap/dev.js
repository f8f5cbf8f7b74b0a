import { inRoot, say, tool } from './processes.js';

export const PAGE_SERVER = {
  configFile: inRoot('vite.config.ts'),
  server: {
    host: '127.0.0.1',
    // Vite would hand out the whole clone, with the data folder and its secret.
    fs: { allow: ['web', 'shared', 'node_modules'].map((folder) => inRoot(folder)) },
  },
  clearScreen: false,
};

/**
 * Vite serves the pages and passes the API and sockets to a server that restarts on each change.
 * @returns {Promise<void>}
 */
export async function dev() {
  const { createServer } = await import('vite');
  const vite = await createServer(PAGE_SERVER);
  try {
    await vite.listen();
    const pages = vite.resolvedUrls?.local[0];
    say(`The pages reload at ${pages}`);
    await tool('tsx', ['watch', '--clear-screen=false', 'server/cli/main.ts', 'serve'], {
      stdio: ['ignore', 'inherit', 'inherit'],
      env: { ...process.env, GATEHOUSE_PUBLIC_URL: pages },
    });
  } finally {
    await vite.close();
  }
}
