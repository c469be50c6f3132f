import { join } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';

// Workspace packages resolve to their sources, so tests need no build.
const conditions = ['@optics/source'];

/** The Vitest configuration of every package. */
export const testConfig = (overrides = {}) =>
  mergeConfig(
    defineConfig({
      resolve: { conditions },
      ssr: { resolve: { conditions } },
      test: {
        include: ['{src,test}/**/*.test.{ts,tsx}'],
        // Only a guard against hangs: speed is for the benchmarks to judge.
        testTimeout: 120_000,
        typecheck: {
          enabled: true,
          include: ['{src,test}/**/*.test-d.{ts,tsx}'],
          tsconfig: 'tsconfig.test-d.json',
        },
      },
    }),
    overrides,
  );

/** For tests that render: jsdom, StrictMode, and failure on any warning from React. */
export const rendering = {
  environment: 'jsdom',
  setupFiles: [join(import.meta.dirname, 'react-setup.js')],
};
