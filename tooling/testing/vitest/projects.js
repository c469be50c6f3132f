// A Vitest project for each kind of test. The ending of a file's name says which kind it is.
import { join } from 'node:path';
import { defaultExclude, mergeConfig } from 'vitest/config';
import { ROOT } from '../../../scripts/entry-points.js';
import { CONDITIONS } from './conditions.js';
import { reactCompiler } from './react-compiler.js';

const setupFile = (name) => join(import.meta.dirname, name);

const common = {
  resolve: { conditions: CONDITIONS },
  ssr: { resolve: { conditions: CONDITIONS } },
  test: {
    exclude: [...defaultExclude, '**/{dist,generated}/**'],
    // Only a guard against hangs: speed is for the benchmarks to judge.
    testTimeout: 120_000,
    // Files share a process, so jsdom and the compiler load once. CI also runs each file alone.
    isolate: false,
    unstubGlobals: true,
    unstubEnvs: true,
    setupFiles: [setupFile('fail-on-warnings.js')],
  },
};

/** Tests that need neither a DOM nor the compiler. */
export const nodeTests = mergeConfig(common, {
  test: { name: 'node', include: ['**/*.test.ts'], exclude: ['**/*.tsc.test.ts'] },
});

/** Tests that render, in jsdom and under StrictMode. */
export const domTests = mergeConfig(common, {
  plugins: [reactCompiler],
  test: {
    name: 'dom',
    include: ['**/*.test.tsx'],
    environment: 'jsdom',
    setupFiles: [setupFile('react-setup.js')],
  },
});

/** Type tests, which one run of `tsc` checks for all packages, and tests that call the compiler. */
export const typeTests = mergeConfig(common, {
  test: {
    name: 'types',
    include: ['**/*.tsc.test.ts'],
    typecheck: {
      enabled: true,
      include: ['**/*.test-d.{ts,tsx}'],
      tsconfig: join(ROOT, 'tsconfig.test-d.json'),
    },
  },
});
