// The ESLint rules that keep imports running one way. docs/architecture.md has the picture.
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LAYERS, ROOT, siblingsOf } from './entry-points.js';

const foldersIn = (path) =>
  readdirSync(join(ROOT, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${path}/${name}`);

const others = (folder, siblings) => siblings.filter((sibling) => sibling !== folder);

const CORE = 'packages/core/src';
const FORM = 'packages/react/src/form';
const RHF = 'packages/rhf/src';

/** All that core's source holds, from the ground up. Neighbours on a floor do not import each other. */
const CORE_FLOORS = [
  ['model'],
  ['errors', 'types'],
  ['data', 'path'],
  ['engine'],
  ['steps'],
  ['json'],
  ['optic', 'identity'],
  ['constructors', 'operations', 'merge'],
  ['index.ts', 'store', 'compile', 'laws', 'text', 'keys', 'patch', 'compat'],
];

/** The store, from the ground up. */
const STORE_FLOORS = [
  'paths',
  'state',
  'subscriptions',
  'focus',
  'hosts',
  'history',
  'persist',
  'devtools',
];

/** The form engine, from the ground up. */
const ENGINE_FLOORS = [
  'settings.ts',
  'tree',
  ['values', 'meta'],
  ['validation', 'saving'],
  'state',
  'form-model.ts',
  'operations',
  'accessors',
];

/** What it takes to change a form's values or meta directly. */
const FORM_WRITERS = ['applyPatch', 'setMeta', 'replaceMeta', 'updateIndexes', 'countDisplay'];

const unplaced = readdirSync(join(ROOT, CORE)).find(
  (name) => !name.startsWith('.') && !CORE_FLOORS.flat().includes(name),
);
if (unplaced) throw new Error(`Give ${CORE}/${unplaced} a floor in ${import.meta.filename}.`);

/** A floor is one folder, or several that do not import one another. */
const oneWay = (parent, floors) =>
  floors
    .flatMap((floor, level) =>
      [floor].flat().map((folder) => ({
        target: `${parent}/${folder}`,
        from: others(folder, floors.slice(level).flat()).map((other) => `${parent}/${other}`),
        message: 'A folder imports only from the floors below its own.',
      })),
    )
    .filter(({ from }) => from.length > 0);

/** Nothing in `target` may import from `from`. */
const zones = [
  ...LAYERS.map((layer) => ({
    target: `packages/${layer}/src`,
    from: others(layer, LAYERS)
      .filter((other) => !siblingsOf(layer).includes(other))
      .map((other) => `packages/${other}`),
    message: 'A package imports only its peers.',
  })),
  {
    target: 'packages/internal/src',
    from: others('core', LAYERS).map((layer) => `packages/${layer}`),
    message: 'Every layer above core bundles these helpers, so they import only core.',
  },
  {
    target: CORE,
    from: 'packages/internal',
    message: 'Core depends on nothing.',
  },
  ...oneWay(CORE, CORE_FLOORS),
  ...foldersIn(`${CORE}/compat`).map((target) => ({
    target,
    from: others(target, foldersIn(`${CORE}/compat`)),
    message: 'One entry point pulls in no other.',
  })),
  ...oneWay(`${CORE}/store`, STORE_FLOORS),
  { target: `${FORM}/engine`, from: [`${FORM}/dom`, `${FORM}/hooks`, `${FORM}/server`] },
  ...oneWay(`${FORM}/engine`, ENGINE_FLOORS),
  { target: `${FORM}/dom`, from: [`${FORM}/hooks`, `${FORM}/server`] },
  { target: `${FORM}/server`, from: `${FORM}/hooks` },
  { target: [`${FORM}/engine`, `${FORM}/dom`], from: [`${FORM}/save`, `${FORM}/draft`] },
  // A form may have either without the other.
  { target: `${FORM}/save`, from: [`${FORM}/draft`, `${FORM}/hooks`] },
  { target: `${FORM}/draft`, from: [`${FORM}/save`, `${FORM}/hooks`] },
  { target: `${RHF}/engine`, from: [`${RHF}/hooks`, `${RHF}/root`, `${RHF}/compat`] },
  { target: `${RHF}/root`, from: `${RHF}/compat` },
];

const ignores = ['**/*.test.*', '**/*.test-d.*'];

export const importDirection = [
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    ignores,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': createNodeResolver({
        conditionNames: ['@optics/source', 'import'],
        extensionAlias: { '.js': ['.ts', '.tsx'] },
      }),
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: ROOT, zones }],
    },
  },
  {
    files: [`${FORM}/{engine,server,save,draft}/**`],
    rules: { 'no-restricted-imports': ['error', 'react', 'react-dom'] },
  },
  {
    files: [`${FORM}/**`],
    ignores: [`${FORM}/engine/{meta,validation,saving,state,operations}/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `ImportDeclaration[source.value=/^\\./] > ImportSpecifier[imported.name=/^(${FORM_WRITERS.join('|')})$/]`,
          message: 'Change a form through the functions of engine/operations.',
        },
      ],
    },
  },
];
