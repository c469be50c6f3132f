import { optic } from '@optics/core';
import { createSelector } from 'reselect';
import { expect, test, vi } from 'vitest';
import { ConnectedLens, EnhancedLens, LensGroup, lensReducer } from '../src/index.js';
import { dock, ui } from './support.js';

const state = { dock: { boat: 'Tern' } };

test('get, pick, view and viewAll', () => {
  expect(dock.get('forecast')).toBeInstanceOf(EnhancedLens);
  expect(dock.get('forecast').path).toEqual(['dock', 'requests', 'forecast']);
  expect(dock.pick(['boat']).boat).toBe(dock.get('boat'));
  expect(dock.view(['boat'], state)).toEqual({ boat: 'Tern' });
  expect(dock.viewAll({})).toStrictEqual({ open: false, boat: undefined, forecast: {} });
  expect(dock.get('open').applyMap(null)).toBe(false);
});

test('view is an input selector, even when its map builds objects', () => {
  const { view } = LensGroup.for()({ lenses: { tags: (tags) => new Set(tags) } }).get('tags');
  const count = createSelector([view], (tags) => tags.size);
  const tags = ['a'];
  expect([count({ tags }), count({ tags, other: 1 }), count.recomputations()]).toEqual([1, 1, 1]);
});

test('an optic starts at the base path, which may be missing', () => {
  const yard = new LensGroup({
    basePath: ['yard'],
    lenses: {
      note: { optic: optic().entry('note') },
      n: { path: ['rows'], optic: optic().findBy('id', 1).prop('n') },
    },
  });
  expect(yard.viewAll({})).toEqual({});
  expect(lensReducer()({}, yard.set({ note: 'hi', n: 1 }))).toEqual({ yard: { note: 'hi' } });
});

test('connected lenses keep their identity while their value does', () => {
  const select = dock.connect(['boat', 'open']);
  const [before, after] = [select(state), select({ dock: { boat: 'Tern', open: true } })];
  expect(before.boat).toBeInstanceOf(ConnectedLens);
  expect([after.boat === before.boat, before.open.view(), after.open.view()]).toEqual([
    true,
    false,
    true,
  ]);
});

test('setDispatch ties a connected lens to one store', () => {
  const { boat } = dock.connect(['boat'])(state);
  expect(() => boat.set(1)).toThrow('has no dispatch: give bindLenses');
  const dispatch = vi.fn();
  boat.setDispatch(dispatch);
  boat.papp('Auk')({ type: 'click' });
  expect(dispatch.mock.calls).toEqual([[dock.get('boat').set('Auk')]]);
  expect(() => boat.setDispatch(vi.fn())).toThrow('another store');
});

test.each([
  () => dock.get('toString'),
  () => dock.pick(['toString']),
  () => dock.set({ toString: 1 }),
  () => dock.view(['toString'], {}),
  () => dock.connect(['toString']),
])('an unknown name lists the known ones, case %#', (act) => {
  expect(act).toThrow('expected one of its lenses (open, boat, forecast), found "toString"');
});

test.each([
  [{ lenses: { a: { path: 'x.y' } } }, 'an array as its path'],
  [{ lenses: { a: { path: [Symbol()] } } }, 'strings and integers'],
  [{ lenses: { a: optic() } }, '{ path?, optic?, map? }'],
  [{ lenses: { a: { optic: optic().find(Boolean) } } }, 'expected JSON, found Function'],
  [{ basePath: 'dock', lenses: {} }, 'an array as its basePath'],
])('a bad config, case %#', (config, message) => {
  expect(() => new LensGroup(config)).toThrow(message);
});

test('an optic views nothing while its area is missing, but refuses wrong data', () => {
  expect(ui.get('deep').view({})).toBeUndefined();
  expect(() => ui.get('deep').view({ ui: { pane: 7 } })).toThrow('expected an object, found 7');
});
