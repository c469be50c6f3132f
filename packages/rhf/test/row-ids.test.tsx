// `fields` show a React key in place of each row's id.
import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useFieldArray, useLens } from '../src/index.js';
import { mountForm, Text } from './support.js';

const dose = { id: 7, drug: 'a' };
const unsaved = { drug: 'n' };

const mountLists = (options?) =>
  mountForm(useLens, { rows: [dose, unsaved], held: [] }, function useBody(lens) {
    const list = lens.focus('rows');
    const rows = useFieldArray({ ...list.interop(), ...options });
    const held = useFieldArray(lens.focus('held').interop());
    const show = (row, key) => <Text key={key} lens={row.focus('drug')} />;
    return { ...rows, list, held, view: list.map(rows.fields, show, options?.keyName) };
  });

// prettier-ignore
test.each([
  ['update', (it) => it.update(0, { ...it.fields[0], drug: 'b' }), [{ id: 7, drug: 'b' }, unsaved]],
  ['update of a row with no id', (it) => it.update(1, { ...it.fields[1], drug: 'b' }), [dose, { drug: 'b' }]],
  ['update with another id', (it) => it.update(0, { ...it.fields[0], id: 8 }), [{ id: 8, drug: 'a' }, unsaved]],
  ['update with a new row', (it) => it.update(0, { drug: 'b' }), [{ drug: 'b' }, unsaved]],
  ['update twice', (it) => ['b', 'c'].forEach((drug) => it.update(0, { ...it.fields[0], drug })), [{ id: 7, drug: 'c' }, unsaved]],
  ['replace', (it) => it.replace(it.fields.toReversed()), [unsaved, dose]],
  ['remove and insert', (it) => (it.remove(0), it.insert(1, it.fields[0])), [unsaved, dose]],
  ['prepend', (it) => it.prepend({ ...it.fields[1] }), [unsaved, dose, unsaved]],
  ["the list's lens", (it) => it.list.set(it.fields.toReversed()), [unsaved, dose]],
  ["a row's lens", (it) => it.list.focus(0).set({ ...it.fields[0], drug: 'b' }), [{ id: 7, drug: 'b' }, unsaved]],
  ["the form's lens", (it) => it.lens.set({ rows: it.fields, held: [] }), [dose, unsaved]],
  ['an id that came since', (it) => (it.list.focus(1).set({ ...unsaved, id: 9 }), it.list.set(it.fields)), [dose, { drug: 'n', id: 9 }]],
])('%s stores no key', async (_, operate, expected) => {
  const { now, submit } = mountLists();
  act(() => void operate(now()));
  expect((await submit()).rows).toStrictEqual(expected);
});

test('a row keeps its id in another list, and after it has been out of both', async () => {
  const { now, submit } = mountLists();
  const [first] = now().fields;
  act(() => now().remove(0));
  act(() => now().held.append({ ...first }));
  expect(await submit()).toStrictEqual({ rows: [unsaved], held: [dose] });
});

test('a key under another keyName is not stored either', async () => {
  const { now, submit } = mountLists({ keyName: 'key' });
  act(() => now().update(0, { ...now().fields[0], drug: 'b' }));
  expect((await submit()).rows[0]).toStrictEqual({ id: 7, drug: 'b' });
});

test('an object that only refers to a row by its key keeps that key', async () => {
  const { now, submit } = mountLists();
  const opened = { id: now().fields[1].id, tab: 1 };
  act(() => now().lens.focus('opened').set(opened));
  expect((await submit()).opened).toEqual(opened);
});
