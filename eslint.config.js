import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

const TESTS = [
  '**/*.test.{ts,tsx}',
  '**/*.test-d.{ts,tsx}',
  '**/{test,e2e}/**',
  'tooling/releases/{frozen,next}/**',
  'tooling/examples/admin/**',
];
const CONFIGS = ['**/*.js', '**/*.config.ts'];

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.turbo',
    '**/coverage',
    '**/generated',
    '**/test-results',
    '**/.next',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-misused-promises': [
        'error',
        { checksVoidReturn: { attributes: false } },
      ],
      // A parameter that is used once still lets a caller's annotation choose its type.
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.tsx', '**/use-*.ts', '**/*-hook.ts'],
    extends: [reactHooks.configs.flat.recommended],
  },
  importDirection,
  {
    // Tests carry no annotations, so rules that need types would only see `any`.
    files: [...TESTS, ...CONFIGS],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
);
