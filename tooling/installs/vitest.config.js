import { defineConfig } from 'vitest/config';

// The limits only guard against hangs: an install from git builds the packages.
export default defineConfig({
  test: { include: ['test/*.test.js'], testTimeout: 900_000, hookTimeout: 900_000, maxWorkers: 2 },
});
