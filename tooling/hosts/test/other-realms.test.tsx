// Under Jest, `structuredClone` and `response.json()` give data of another realm, as an iframe does.
import { optic } from '@optics/core';
import { sameData } from '@optics/core/keys';
import { merge } from '@optics/core/merge';
import { diff } from '@optics/core/patch';
import { edit } from '@optics/core/store';
import { useDraft, useField, useFormState, useFormStore } from '@optics/react';
import { readForm } from '@optics/react/server';
import { withoutPending } from '@optics/redux';
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { HOSTS } from './hosts.js';

const foreign = (source) => runInNewContext(`(${source})`);
const PLOT = `{ bed: { crop: 'kale', width: 1 }, rows: [{ id: 1, n: 1 }], sown: new Date(0), tags: new Set(['a']), by: new Map([['a', 1]]) }`;
const local = () => ({
  bed: { crop: 'kale', width: 1 },
  rows: [{ id: 1, n: 1 }],
  sown: new Date(0),
  tags: new Set(['a']),
  by: new Map([['a', 1]]),
});
const asJson = (value) => JSON.parse(JSON.stringify(value));

test('it equals the same data of this realm, and no instance of a class', () => {
  expect(foreign('{}')).not.toBeInstanceOf(Object);
  expect(sameData(foreign(PLOT), local())).toBe(true);
  expect(sameData(foreign(PLOT), { ...local(), sown: new Date(1) })).toBe(false);
  expect(sameData(foreign(PLOT), { ...local(), tags: new Set(['b']) })).toBe(false);
  expect(sameData(foreign('new (class Bed { n = 1 })'), { n: 1 })).toBe(false);
  expect(sameData(foreign('Object.create({ n: 1 })'), {})).toBe(false);
  expect(diff(foreign('{ rows: [{ n: 1 }] }'), { rows: [{ n: 1 }] })).toEqual([]);
});

test('it merges by its parts', () => {
  const mine = { ...local(), tags: new Set(['a', 'm']), by: new Map([['a', 2]]) };
  const theirs = foreign(PLOT);
  theirs.tags.add('t');
  theirs.by.set('b', 1);
  const { value, conflicts } = merge(foreign(PLOT), mine, theirs);
  expect([conflicts, [...value.tags].sort(), Object.fromEntries(value.by)]).toEqual([
    [],
    ['a', 'm', 't'],
    { a: 2, b: 1 },
  ]);
});

test('it is JSON to a saved optic, and a returned value to edit', () => {
  const saved = optic().orElse(foreign('{ rows: [1] }')).toJSON();
  expect(asJson(saved)).toEqual(asJson(optic().orElse({ rows: [1] })));
  expect(() => edit({}, () => foreign('{ n: 1 }'))).toThrow('root.set');
});

test.each(Object.keys(HOSTS))('%s writes into it', (host) => {
  const data = foreign(`{ rows: [{ n: 1 }, { n: 2 }] }`);
  const after = HOSTS[host](data, [optic().prop('rows').at(1).prop('n')], ['set', 3]);
  expect(asJson(after)).toEqual({ read: 2, data: { rows: [{ n: 1 }, { n: 3 }] } });
});

test('a form compares it by parts, and keeps edits across it', () => {
  const { result } = renderHook(() => {
    const form = useFormStore({ defaultValues: foreign(PLOT) });
    return { form, isDirty: useFormState(form).isDirty };
  });
  const { form } = result.current;
  act(() => void form.setValue('', local()));
  expect(result.current.isDirty).toBe(false);

  act(() => void form.setValue('bed.crop', 'leek'));
  expect(form.getChanges()).toEqual({ bed: { crop: 'leek' } });
  const refetched = foreign(PLOT);
  refetched.bed.width = 2;
  act(() => form.reset(refetched, { keepEdits: true }));
  expect(asJson(form.getValue('bed'))).toEqual({ crop: 'leek', width: 2 });
});

test('a date input shows and gives a Date, and a draft keeps it all', async () => {
  let form;
  function Plot() {
    form = useFormStore({ defaultValues: foreign(PLOT) });
    useDraft(form, { key: 'plot' });
    return <input type="date" aria-label="Sown" {...useField(form.field('sown')).props} />;
  }
  const first = render(<Plot />);
  expect(screen.getByLabelText('Sown').value).toBe('1970-01-01');
  fireEvent.change(screen.getByLabelText('Sown'), { target: { value: '2027-03-04' } });
  act(() => void form.setValue('tags', foreign(`new Set(['b'])`)));
  first.unmount();

  render(<Plot />);
  await waitFor(() => expect(form.getValue('sown')).toEqual(new Date('2027-03-04')));
  expect([...form.getValue('tags')]).toEqual(['b']);
});

test('readForm takes its types from it', async () => {
  const post = new URLSearchParams('bed.width=2&rows[0].n=3&sown=2027-03-04');
  const { value } = await readForm(post, { defaultValues: foreign(PLOT) });
  expect(value).toMatchObject({
    bed: { crop: 'kale', width: 2 },
    rows: [{ id: 1, n: 3 }],
    sown: new Date('2027-03-04'),
  });
});

test('a request in it is made idle', () => {
  const state = foreign(`{ by: new Map([['a', { inProgress: true, completed: false }]]) }`);
  expect(withoutPending(state).by.get('a').inProgress).toBe(false);
});
