import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const inRepo = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const target = `http://127.0.0.1:${process.env.PORT ?? 8080}`;

/** Does in development what the server does for the build. Source files have an extension. */
const playPages: Plugin = {
  name: 'play-pages',
  configureServer(server): void {
    server.middlewares.use((request, _response, next) => {
      if (/^\/play(\/[^.?]*)?(\?|$)/.test(request.url ?? '')) request.url = '/play.html';
      next();
    });
  },
};

export default defineConfig({
  root: inRepo('web'),
  plugins: [react(), playPages],
  // The server puts a fresh nonce in its place on each request.
  html: { cspNonce: '__CSP_NONCE__' },
  build: {
    outDir: inRepo('dist/web'),
    emptyOutDir: true,
    // The content security policy refuses fonts in data: URLs.
    assetsInlineLimit: 0,
    rolldownOptions: {
      input: [inRepo('web/index.html'), inRepo('web/play.html')],
      // React changes less often than the pages, so browsers keep it across upgrades.
      output: {
        codeSplitting: {
          groups: [{ name: 'react', test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ }],
        },
      },
    },
  },
  server: {
    // The Host header is kept, because the server compares Origin with it.
    proxy: {
      '/trpc': { target, changeOrigin: false },
      '^/exports/': { target, changeOrigin: false },
      '^/api/': { target, changeOrigin: false },
      '^/ws([/?]|$)': { target, changeOrigin: false, ws: true },
    },
  },
});
