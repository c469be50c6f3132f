import { transform } from 'esbuild';
import { join } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';
import { withArrows } from '../../tsup.base.js';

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

/** A plugin that shortens a package's source as its build does. */
export const asBuilt = (layer, shortNames) => ({
  name: 'shortening',
  async transform(source, file) {
    if (!file.includes(`/packages/${layer}/src/`) || file.includes('.test.')) return undefined;
    const { code, map } = await transform(source, { ...shortNames, sourcemap: true });
    return { code: withArrows(code), map };
  },
});
