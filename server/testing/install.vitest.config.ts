import { defineConfig } from 'vitest/config';

// These tests install every package afresh, which takes minutes, so only `.ci/run` runs them.
export default defineConfig({ test: { include: ['server/**/*.install.test.ts'] } });
