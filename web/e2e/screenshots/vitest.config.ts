import { defineConfig } from 'vitest/config';

// It runs under Vitest because the servers and tabs that it drives are the tests' own.
export default defineConfig({
  test: { include: ['web/e2e/screenshots/take.ts'], testTimeout: 120_000 },
});
