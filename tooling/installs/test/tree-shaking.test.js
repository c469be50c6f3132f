// An import pulls in nothing that it does not use.
import { expect, test } from 'vitest';
import { ENTRY_POINTS, ROOT } from '../../../scripts/entry-points.js';
import { bundle, namesIn } from './support/unused-code.js';

const builtFileOf = (entry) => ENTRY_POINTS.find(({ name }) => name === entry).built;

const namesFor = (entry, imported) =>
  namesIn(bundle(`export { ${imported} } from ${JSON.stringify(builtFileOf(entry))}`, ROOT));

/** esbuild keeps a class with a computed key. This one is the base of Maybe and Either: 300 bytes. */
const CASE_CLASS = /^(Case|INSPECT|printData|show\d*)$/;

test.each(ENTRY_POINTS)('no export of $name brings code that it never reaches', async (entry) => {
  const exported = Object.keys(await import(entry.built));
  expect(exported).not.toEqual([]);
  const unused = exported.flatMap((imported) => {
    const names = namesFor(entry.name, imported).unused;
    const hasCase = names.includes('Case');
    return names
      .filter((name) => !(hasCase && CASE_CLASS.test(name)))
      .map((name) => `${imported} brings ${name}`);
  });
  expect(unused).toEqual([]);
});

test('a call that is not marked as pure would be found', () => {
  const module = 'const make = () => ({}); const table = make(); export const one = () => 1;';
  expect(namesIn(bundle(module, ROOT))).toEqual({ used: ['one'], unused: ['make', 'table'] });
});

test.each([
  ['core', 'optic', ['descendants', 'together', 'partsOf', 'opticFromJSON', 'modifyAsync']],
  ['core/store', 'lay', ['derive', 'undoable', 'persist', 'connectDevTools']],
  ['core/patch', 'applyPatch', ['diff']],
  ['redux', 'LensGroup, lensReducer', ['optimistic', 'withoutPending', 'focusStore']],
  ['react', 'useFocus', ['useFormStore', 'useField', 'useFocusList', 'lay']],
  ['react', 'useFormStore, useField', ['beginSave', 'useFieldList', 'useFractalForm', 'lay']],
  ['react', 'useFormStore, useField', ['useSave', 'useConflicts', 'useDraft']],
  ['react', 'useSave', ['useDraft', 'lay']],
])('%s: %s does not reach the additions beside it', (entry, imported, additions) => {
  const among = ({ used }) => additions.filter((name) => used.includes(name));
  expect(among(namesFor(entry, imported))).toEqual([]);
  expect(among(namesFor(entry, additions.join()))).toEqual(additions);
});

test('a store brings the merge only with what needs it', () => {
  const hasMerge = (imported) => namesFor('core/store', imported).used.includes('mergeBy');
  expect(['lay', 'undoable', 'persist'].map(hasMerge)).toEqual([false, true, true]);
});

test('a form brings no store', () => {
  const hasStore = (imported) => namesFor('react', imported).used.includes('FocusNode');
  expect(['useFormStore, useField', 'useLensState'].map(hasStore)).toEqual([false, true]);
});
