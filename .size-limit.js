// Minified and gzipped, with everything of ours that the import pulls in.
import { ENTRY_POINTS } from './scripts/entry-points.js';

const PEERS = ['react', 'react-dom', 'react-hook-form', 'react-redux', 'redux', 'fast-check'];

/** In kB, for all that an entry point exports. One with no figure here fails. */
const WHOLE = {
  core: 6.8,
  'core/pointfree': 4.4,
  'core/union': 2.9,
  'core/plain': 3.9,
  'core/fn': 4.1,
  'core/text': 4.8,
  'core/ramda': 4.0,
  'core/laws': 1.7,
  'core/store': 5.1,
  'core/compile': 5.6,
  adt: 4.8,
  'adt/MakeADT': 0.6,
  alacarte: 7.1,
  'alacarte/state': 8.0,
  redux: 10.5,
  'redux/expressions': 8.7,
  'redux/react': 1.0,
  react: 17.1,
  rhf: 7.9,
  'rhf/compat': 8.2,
  'rhf/compat/rhf': 1.2,
};

const budget = (name, imported, kilobytes = 0) => ({
  name: `${name}: ${imported}`,
  path: ENTRY_POINTS.find((entry) => entry.name === name).built,
  import: imported,
  ignore: PEERS,
  gzip: true,
  limit: `${kilobytes} kB`,
  // Peers stay imports, with no `require` shim to allow for.
  modifyEsbuildConfig: (config) => ({ ...config, format: 'esm', logLevel: 'error' }),
});

export default [
  budget('core', '{ optic }', 3.5),
  // This one misses its budget of 10 kB (see docs/performance.md). The figure only stops growth.
  budget('react', '{ useFormStore, useField, useFieldList }', 12.4),
  ...ENTRY_POINTS.map(({ name }) => budget(name, '*', WHOLE[name])),
];
