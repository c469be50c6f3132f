// Minified and gzipped, with everything of ours that the import pulls in. Each limit is an alarm, about a
// tenth above the size. Raise it when a feature earns its bytes.
import { ENTRY_POINTS, PEERS } from './scripts/entry-points.js';

/** In kB, for all that an entry point exports. One with no figure here fails. */
const WHOLE = {
  core: 12.8,
  'core/pointfree': 7.5,
  'core/union': 4.1,
  'core/plain': 7.1,
  'core/fn': 7.3,
  'core/text': 8.1,
  'core/ramda': 7.0,
  'core/keys': 9.2,
  'core/merge': 9.6,
  'core/patch': 6.4,
  'core/laws': 2.7,
  'core/store': 31.5,
  'core/compile': 9.1,
  adt: 8.1,
  'adt/MakeADT': 0.7,
  alacarte: 13.1,
  'alacarte/state': 14.0,
  redux: 35.6,
  'redux/expressions': 15.4,
  'redux/react': 1.1,
  react: 86,
  'react/server': 11.4,
  rhf: 20.8,
  'rhf/compat': 21.0,
  'rhf/compat/rhf': 2.9,
};

const alarm = (name, imported, kilobytes = 0) => ({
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
  alarm('core', '{ optic }', 6.7),
  alarm('core/store', '{ lay }', 11.2),
  alarm('redux', '{ LensGroup, lensReducer }', 24.2),
  alarm('react', '{ useFormStore, useField, useFieldList }', 51.8),
  alarm('react', '{ useFormStore, useField, useFieldList, useSave, useConflicts }', 58.7),
  alarm('react', '{ useFormStore, useField, useFieldList, useSave, useConflicts, useDraft }', 80),
  ...ENTRY_POINTS.map(({ name }) => alarm(name, '*', WHOLE[name])),
];
