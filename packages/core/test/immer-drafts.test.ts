// Reducers hand optics a draft in place of the state.
import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { enableMapSet, produce } from 'immer';
import { create } from 'mutative';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { descendants, fromPath, locate, optic } from '../src/index.js';
import * as pointfree from '../src/compat/pointfree/index.js';
import { ordinaryData, portrait } from './support/data.js';
import { PATHS } from './support/paths.js';
import { FITTING_CHANGES, lastMoveOf, scenarios } from './support/scenarios.js';

enableMapSet();
// mutative gives advice on speed whenever a recipe returns a value with no draft in it.
beforeEach(() => void vi.stubGlobal('console', { ...console, warn: () => undefined }));

const $ = optic();

const LIBRARIES = [
  ['immer', produce],
  ['mutative', create],
];

const state = () => ({
  object: { a: { n: 1 }, b: { n: 2 } },
  array: [{ n: 1 }, { n: 2 }],
  map: new Map([
    ['a', { n: 1 }],
    ['b', { n: 2 }],
  ]),
  set: new Set([{ n: 1 }, { n: 2 }]),
});

const isFirst = (row) => row.n === 1;
const SEARCHES = [$.each(), $.filter(isFirst), $.find(isFirst), $.findBy('n', 1)];
const byKey = (key) => [$.at(key), $.entry(key), fromPath([key])];

/** For each container of the state, every step that reaches a row in it. */
const WAYS = Object.entries({
  object: [
    ...SEARCHES,
    ...byKey('a'),
    $.prop('a'),
    $.pick('a').prop('a'),
    $.reshape({ row: $.prop('a') }).prop('row'),
  ],
  array: [...SEARCHES, ...byKey(0), $.prop(0), $.at(-1), $.atOrElse(0, {})],
  map: [...SEARCHES, ...byKey('a')],
  set: SEARCHES,
}).flatMap(([name, ways]) =>
  [
    ...ways,
    $.defined().when(Boolean).narrow(Boolean).orElse({}).each(),
    descendants($.when((node) => !('n' in node)).each()).narrow('n', 1),
  ].map((way) => [name, way]),
);

describe.each(LIBRARIES)('on drafts of %s', (_, withDraft) => {
  /** The draft is revoked by now, so drawing the result also shows that it holds no part of it. */
  function expectSameOnDraft(update, source) {
    const before = portrait(source);
    const expected = portrait(update(source));
    const returned = withDraft(source, (draft) => update(draft));
    const assigned = withDraft({ source }, (draft) => {
      draft.source = update(draft.source);
    });
    expect(portrait(returned)).toEqual(expected);
    expect(portrait(assigned.source)).toEqual(expected);
    expect(portrait(source)).toEqual(before);
  }

  describe.each(PATHS)('%s', (_, prepare) => {
    test.each(WAYS)('%s, through %s', (name, way) => {
      const row = prepare($.prop(name).compose(way));
      const n = prepare(row.prop('n'));
      expect(n.preview(n.set(5, state())) ?? 'no longer found').not.toBe(n.preview(state()));
      expectSameOnDraft(n.set(5), state());
      expectSameOnDraft(
        n.modify((value) => value * 10),
        state(),
      );
      expectSameOnDraft(n.remove, state());
      expectSameOnDraft(row.set({ n: 7 }), state());
      if (!/atOrElse|descendants/.test(String(way))) expectSameOnDraft(row.remove, state());
      withDraft(state(), (draft) => {
        expect(n.getAll(draft)).toEqual(n.getAll(state()));
        expect(locate(n, draft).length).toBe(locate(n, state()).length);
      });
    });

    test.each([
      ['object', 'c'],
      ['array', 2],
      ['map', 'c'],
    ])('a new key of %s', (name, key) => {
      expectSameOnDraft(prepare($.prop(name).entry(key)).set({ n: 3 }), state());
      expectSameOnDraft(prepare(fromPath([name, key, 'n'])).set(3), state());
    });

    test('a write that changes nothing keeps the state', () => {
      const source = state();
      const update = prepare($.focus('[*][*].n')).modify((n) => n);
      expect(withDraft(source, (draft) => update(draft))).toBe(source);
    });

    test('random optics write what they write on the data itself', () => {
      const anyScenario = scenarios({ lawful: false, prepare, data: ordinaryData });
      forAll(
        fc.tuple(anyScenario, fc.constantFrom({ a: 1 }, { b: [] })),
        ([{ source, subject, steps }, value]) => {
          const fits = FITTING_CHANGES[lastMoveOf(steps)];
          expectSameOnDraft(fits ? subject.modify(fits) : subject.set(value), source);
        },
        1000,
      );
    });
  });

  test('a Map that the recipe has already changed', () => {
    const result = withDraft(state(), (draft) => {
      draft.map.set('c', { n: 3 });
      draft.map.get('b').n = 4;
      draft.map = $.at('a').prop('n').set(5, draft.map);
    });
    expect([...result.map]).toEqual([
      ['a', { n: 5 }],
      ['b', { n: 4 }],
      ['c', { n: 3 }],
    ]);
  });

  test.each(Object.keys(state()))('/pointfree on %s', (name) => {
    const { all, filter, map, mod } = pointfree;
    expectSameOnDraft(
      mod(name, all, 'n')((n) => n + 1),
      state(),
    );
    expectSameOnDraft(mod(name)(filter(isFirst)), state());
    expectSameOnDraft(mod(name)(map((row) => row.n)), state());
  });
});
