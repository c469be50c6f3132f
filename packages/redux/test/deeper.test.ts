import { fromPath, optic } from '@optics/core';
import { deepFreeze, expectCollected, times } from '@optics/testing';
import { describe, expect, test, vi } from 'vitest';
import { expressionAction, expressionReducer } from '../src/expressions/index.js';
import { EnhancedLens, LensGroup, lensReducer } from '../src/index.js';
import { throughJson } from './support.js';
import { add, lit } from '@optics/alacarte/state';

const yard = new LensGroup({
  basePath: ['yard'],
  lenses: {
    notes: {},
    filters: (filters) => filters ?? { status: 'any' },
    boats: {},
    skipper: {},
    flagship: { path: ['boats'], optic: optic().findBy('id', 1) },
  },
});
const { notes, filters, boats, skipper, flagship } = yard.pick([
  'notes',
  'filters',
  'boats',
  'skipper',
  'flagship',
]);

/** What the yard holds after an action, which must replay from JSON to the same. */
function after(area, action) {
  const state = deepFreeze(area ? { yard: area } : {});
  const next = lensReducer()(state, action);
  expect(lensReducer()(state, throughJson(action))).toEqual(next);
  return next.yard;
}

const tern = { id: 1, name: 'Tern' };
const auk = { id: 2, name: 'Auk' };

describe('entry', () => {
  test.each([104_233, 3, 0, -1, 1.5, 'a.b', '', '7', 'constructor', '__proto__'])(
    'makes a missing record for the id %j',
    (id) => {
      const area = after(undefined, notes.entry(id).set({ text: 'Low tide' }));
      expect(Object.entries(area.notes)).toEqual([[String(id), { text: 'Low tide' }]]);
      expect(Object.getPrototypeOf(area.notes)).toBe(Object.prototype);
      expect(notes.entry(id).view({ yard: area })).toEqual({ text: 'Low tide' });
      expect(notes.entry(id).view({ yard: { notes: {} } })).toBeUndefined();
      expect(notes.entry(id).view({})).toBeUndefined();
    },
  );

  test('a number in a path that is too big for an array names entry', () => {
    const note = new LensGroup({ basePath: ['notes', 104_233], lenses: { text: {} } });
    expect(() => lensReducer()({}, note.set({ text: 'Low tide' }))).toThrow('use entry');
  });

  test('undefined removes the entry, as a value or from an updater', () => {
    const area = { notes: { 1: 'a', 2: 'b' } };
    expect(after(area, notes.entry(1).set(undefined))).toStrictEqual({ notes: { 2: 'b' } });
    const dropping = notes.entry(2).set(() => undefined);
    expect(lensReducer()({ yard: area }, dropping)).toStrictEqual({ yard: { notes: { 1: 'a' } } });
    expect(after(undefined, notes.entry(1).set(undefined))).toBeUndefined();
  });

  test('makes each record of a record of records', () => {
    expect(after(undefined, notes.entry(3).entry(4).set('a'))).toStrictEqual({
      notes: { 3: { 4: 'a' } },
    });
  });

  test('a late edit does not bring back part of an entity that is gone', () => {
    const text = notes.entry(7).focus('text');
    const updater = vi.fn();
    const state = { yard: { notes: {} } };
    for (const action of [text.set('a'), text.set(updater), text.remove()])
      expect(lensReducer()(state, action)).toBe(state);
    expect(after({ notes: {} }, notes.entry(7).focus('tags').entry('a').set(1))).toEqual(
      state.yard,
    );
    expect([text.view(state), text.view({}), updater.mock.calls]).toEqual([
      undefined,
      undefined,
      [],
    ]);
  });

  test.each([undefined, null, NaN, {}, true])('refuses the id %s', (id) => {
    expect(() => notes.entry(id)).toThrow('entry expected text or a number as the id');
  });
});

// prettier-ignore
test.each([
  ['keys that are missing', undefined, filters.focus('range.from'), undefined, { filters: { range: { from: 9 } } }],
  ['an optic whose parents are missing', undefined, filters.focus(optic().prop('range').prop(3)), undefined, { filters: { range: { 3: 9 } } }],
  ['fromPath', undefined, filters.focus(fromPath(['rows', 0])), undefined, { filters: { rows: [9] } }],
  ['a missing key of an entity', { notes: { 7: {} } }, notes.entry(7).focus('meta.stars'), undefined, { notes: { 7: { meta: { stars: 9 } } } }],
  ['?. on null', { skipper: null }, skipper.focus('?.age'), undefined, { skipper: null }],
  ['?. on a value', { skipper: { age: 1 } }, skipper.focus('?.age'), 1, { skipper: { age: 9 } }],
  ['?. further in', { filters: {} }, filters.focus('range?.from'), undefined, { filters: {} }],
  ['a fallback', undefined, skipper.focus(optic().orElse({ age: 1, name: '' }).prop('age')), 1, { skipper: { age: 9, name: '' } }],
  ['a fallback for an entity', undefined, notes.entry(7).focus(optic().orElse({ n: 0, by: '' }).prop('n')), 0, { notes: { 7: { n: 9, by: '' } } }],
  ['an index', { boats: [tern] }, boats.focus('[0].name'), 'Tern', { boats: [{ id: 1, name: 9 }] }],
  ['an index that is not there', { boats: [] }, boats.focus('[0].name'), undefined, { boats: [] }],
  ['an index of a missing list', {}, boats.focus('[0].name'), undefined, {}],
  ['a declared optic', { boats: [auk, tern] }, flagship.focus('name'), 'Tern', { boats: [auk, { id: 1, name: 9 }] }],
  ['a row that is not found', { boats: [auk] }, flagship.focus('name'), undefined, { boats: [auk] }],
])('focus through %s', (_, area, lens, viewed, written) => {
  expect(lens.view(area ? { yard: area } : {})).toBe(viewed);
  expect(after(area, lens.set(9))).toStrictEqual(written);
});

// prettier-ignore
test.each([
  ['a key', { skipper: 'Ada', notes: {} }, skipper, { notes: {} }],
  ['a key that is absent', {}, filters.focus('range.from'), {}],
  ['an entry', { notes: { 1: 'a', 2: 'b' } }, notes.entry(1), { notes: { 2: 'b' } }],
  ['a row by its index', { boats: [tern, auk] }, boats.focus('[0]'), { boats: [auk] }],
  ['a row by its id', { boats: [auk, tern] }, flagship, { boats: [auk] }],
  ['a key of a row', { boats: [tern] }, flagship.focus('name'), { boats: [{ id: 1 }] }],
])('remove deletes %s', (_, area, lens, left) => {
  expect(after(area, lens.remove())).toStrictEqual(left);
});

test('the same steps give the same lens', () => {
  const name = notes.entry(7).focus('by.name');
  expect(name).toBeInstanceOf(EnhancedLens);
  expect(notes.entry(7).focus('by').focus('name')).toBe(name);
  expect(notes.focus(optic().entry(7)).focus(optic().prop('by').prop('name'))).toBe(name);
  expect(notes.entry(8).focus('by.name')).not.toBe(name);
  const { entry } = notes;
  expect([7, 7].map(entry)).toEqual([notes.entry(7), notes.entry(7)]);
});

test('an action says where it writes', () => {
  const { type, path, optic: steps } = filters.focus('range.from').set(1);
  expect([type, path, steps]).toEqual([
    'SET__filters.range.from',
    ['yard', 'filters', 'range', 'from'],
    undefined,
  ]);
  expect(notes.entry(7).focus('text').set('').type).toBe('SET__notes[7].text');
  expect(notes.entry('n1').remove().type).toBe('REMOVE__notes.n1');
});

test('a deeper lens reads what is stored, and not what map shows', () => {
  expect([filters.view({}), filters.focus('status').view({})]).toEqual([
    { status: 'any' },
    undefined,
  ]);
});

test('a deeper lens takes expressions and requests', async () => {
  const votes = notes.entry(7).focus('votes');
  const state = { yard: { notes: { 7: { votes: 1 } } } };
  expect(votes.view(expressionReducer()(state, expressionAction(add(lit(2)), votes)))).toBe(3);

  const actions = [];
  await notes.entry(8).request(Promise.resolve('calm'))((action) => actions.push(action));
  expect(notes.entry(8).view(actions.reduce(lensReducer(), state)).result).toBe('calm');
});

test.each([
  [7, 'focus expected path text or an optic, found 7'],
  ['[*].name', 'Prism'],
  [optic().find(Boolean), 'expected JSON, found Function'],
])('focus refuses %s', (way, message) => {
  expect(() => boats.focus(way)).toThrow(message);
});

test('lenses that nothing holds are collected, even if their actions are kept', async () => {
  const held = notes.entry(0);
  const log = [];
  const unused = times(1_000, (index) => {
    const lens = notes.entry(index + 1).focus('text');
    log.push(lens.set('Low tide'));
    return new WeakRef(lens);
  });
  await expectCollected(unused);
  expect(notes.entry(0)).toBe(held);
  const state = log.reduce(lensReducer(), { yard: { notes: { 5: {} } } });
  expect(state.yard.notes).toEqual({ 5: { text: 'Low tide' } });
});
