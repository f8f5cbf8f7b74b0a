import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { SlowFirst } from './server/testing/sequencer.ts';

export default defineConfig({
  test: {
    // Each test starts its own server, so files can share loaded modules.
    isolate: false,
    // More than there are cores, since many tests wait for a time-out or another process.
    maxWorkers: Math.min(availableParallelism() + 2, 8),
    globalSetup: 'server/testing/bundle-command.ts',
    sequence: { sequencer: SlowFirst },
    slowTestThreshold: 5000,
    // Only for a test that hangs: one that shares the cores may take several times its usual time.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 10 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'sqlite',
          include: ['{server,shared}/**/*.test.ts'],
          exclude: ['**/*.{cluster,install}.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'cluster',
          include: [
            'server/{cluster,core,db,modules}/**/*.test.ts',
            'server/transports/{api,gateway,http}/**/*.test.ts',
            'server/compatibility/data.test.ts',
            'server/**/*.cluster.test.ts',
          ],
          exclude: ['server/modules/games/golf/**'],
          globalSetup: 'server/testing/cluster-setup.ts',
          setupFiles: 'server/testing/cluster-programs.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'listener',
          include: [
            'server/transports/{gateway,http,listeners}/**/*.test.ts',
            'server/bench/faults/*.test.ts',
            'server/modules/insight/exports/*.test.ts',
          ],
          exclude: ['**/*.cluster.test.ts'],
          env: { GATEHOUSE_TRANSPORT: 'node' },
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: ['web/**/*.test.ts'] },
      },
    ],
  },
});
