import { optic } from '@optics/core';
import { collectGarbage, expectCollected, times } from '@optics/testing';
import { expect, test } from 'vitest';
import { setTouched } from '../../src/form/engine/operations/blur.js';
import { createForm, errorsAt, mount, settled } from './support.js';

const nodeCount = (form) => form.model.root.subtree.length;

test.each([
  ['by a path', (form, key) => form.field(`notes.${key}`)],
  ['by entry', (form, key) => form.field('notes').focus(optic().entry(key))],
])('keys that come and go %s leave no node and no field behind', async (_, fieldAt) => {
  const form = createForm({ notes: {} });
  async function comeAndGo(key) {
    const note = fieldAt(form, key);
    note.set({ text: '' });
    const text = note.prop('text');
    const unmount = mount(text, () => undefined);
    text.set('Low tide');
    setTouched(text.accessor.node(), true);
    note.reshape({ title: 'text' }).accessor.node();
    note.remove();
    unmount();
    await settled();
    return new WeakRef(note);
  }
  const fields = [];
  for (let index = 0; index < 1_000; index++) fields.push(await comeAndGo(`key${index}`));
  // The last steps can still be undone.
  expect(nodeCount(form)).toBeLessThan(200);
  await expectCollected(fields);
  times(2, form.undo);
  expect(form.values()).toEqual({ notes: { key999: { text: '' } } });
});

test('many keys that go at once leave no node behind', async () => {
  const keys = times(500, (index) => `key${index}`);
  const form = createForm({ notes: Object.fromEntries(keys.map((key) => [key, ''])) });
  const unmounts = keys.map((key) => mount(form.field(`notes.${key}`)));
  form.field('notes').set({});
  unmounts.forEach((unmount) => unmount());
  await settled();
  expect(nodeCount(form)).toBe(2);
});

test('a missing field keeps its error, its listener and its identity', async () => {
  const form = createForm({});
  const [erring, watched, heard] = [form.field('a.b'), form.field('c.d'), []];
  erring.setError('Required');
  watched.reflect((value) => heard.push(value));
  times(50, (index) => form.field(`other${index}`).get());
  form.field('e').set(1);
  await settled();
  collectGarbage();
  expect(nodeCount(form)).toBe(6);
  expect([form.field('a.b') === erring, form.field('c').prop('d') === watched]).toEqual([
    true,
    true,
  ]);
  form.field('c').set({ d: 1 });
  expect([errorsAt(erring), heard]).toEqual([['Required'], [1]]);
});

test('a field that an undo would write to is kept, though it has no value', async () => {
  const form = createForm({ note: 'Low tide' });
  form.field('note').set(undefined);
  times(50, (index) => form.field(`other${index}`).get());
  form.field('boat').set('Auk');
  await settled();
  const note = form.field('note');
  expect(note.get()).toBeUndefined();
  times(2, form.undo);
  expect([note.get(), form.values()]).toEqual(['Low tide', { note: 'Low tide' }]);
});
