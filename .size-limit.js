// Minified and gzipped, with everything of ours that the import pulls in.
import { ENTRY_POINTS } from './scripts/entry-points.js';

const PEERS = ['react', 'react-dom', 'react-hook-form', 'react-redux', 'redux', 'fast-check'];

/** In kB, for all that an entry point exports: about a tenth above its size. One with no figure here fails. */
const WHOLE = {
  core: 11.0,
  'core/pointfree': 6.3,
  'core/union': 2.9,
  'core/plain': 5.9,
  'core/fn': 6.0,
  'core/text': 6.8,
  'core/ramda': 5.8,
  'core/keys': 2.9,
  'core/patch': 5.0,
  'core/laws': 1.8,
  'core/store': 14.9,
  'core/compile': 7.8,
  adt: 6.9,
  'adt/MakeADT': 0.7,
  alacarte: 11.3,
  'alacarte/state': 12.3,
  redux: 18.3,
  'redux/expressions': 13.1,
  'redux/react': 1.0,
  react: 28.7,
  'react/server': 7.6,
  rhf: 13.4,
  'rhf/compat': 13.7,
  'rhf/compat/rhf': 2.4,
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
  budget('core', '{ optic }', 5),
  // Less room than the smallest addition takes, so each must be shaken out.
  budget('core/store', '{ lay }', 7.7),
  budget('react', '{ useFormStore, useField, useFieldList }', 16),
  ...ENTRY_POINTS.map(({ name }) => budget(name, '*', WHOLE[name])),
];
