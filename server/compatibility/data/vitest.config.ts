import { defineConfig } from 'vitest/config';

// The recorder runs under Vitest because the servers that it drives are the tests' own.
export default defineConfig({
  test: {
    include: ['server/compatibility/record-data.ts'],
    globalSetup: 'server/testing/cluster-setup.ts',
    testTimeout: 120_000,
  },
});
