// `OpticError.at`, by every way in which an optic can run.
import { forAllAsync, thrownBy } from '@optics/testing';
import { describe, expect, test } from 'vitest';
import { all, get, mod } from '../src/compat/pointfree/index.js';
import { compile } from '../src/compile/index.js';
import {
  descendants,
  fromPath,
  keys,
  lens,
  locate,
  modifyAsync,
  modifyWithPath,
  optic,
  partsOf,
  together,
  transform,
} from '../src/index.js';
import { getByKeys, setByKeys } from '../src/keys/index.js';
import { lay } from '../src/store/index.js';
import { containerOf } from './support/data.js';
import { scenarios } from './support/scenarios.js';

const $ = optic();
const same = (value) => value;

const WAYS = {
  getAll: (subject, source) => subject.getAll(source),
  modify: (subject, source) => subject.modify(same, source),
  'compiled getAll': (subject, source) => compile(subject).getAll(source),
  'compiled modify': (subject, source) => compile(subject).modify(same, source),
  locate,
  modifyWithPath: (subject, source) => modifyWithPath(subject, same, source),
  modifyAsync: (subject, source) => modifyAsync(subject, same, source),
};

const failureOf = async (run) => {
  try {
    await run();
  } catch (error) {
    return error;
  }
};

const rows = [
  { id: 'a', home: { city: 'Riga' } },
  { id: 'b', home: null },
];
const city = $.focus('home.city');
const tree = {
  kids: [
    { kids: [], meta: {} },
    { kids: [{ kids: [], meta: null }], meta: {} },
  ],
  meta: {},
};
const nodes = descendants($.focus('kids[*]'));
const member = { home: null };

describe.each(Object.entries(WAYS))('%s', (name, run) => {
  test.each([
    ['each', $.focus('rows[*].home.city'), { rows }, ['rows', 1, 'home']],
    [
      'filter',
      $.filter((_, index) => index > 0)
        .each()
        .each(),
      [[null], [[], null]],
      [1, 1],
    ],
    ['findBy', $.findBy('id', 'b').compose(city), rows, [1, 'home']],
    ['an index from the end', $.at(-1).compose(city), rows, [1, 'home']],
    ['a record', $.each().compose(city), { x: rows[0], y: rows[1] }, ['y', 'home']],
    ['a Map', $.each().compose(city), new Map([[undefined, member]]), [undefined, 'home']],
    ['a Set', $.each().compose(city), new Set([member]), [member, 'home']],
    ['pick', $.each().pick('home').compose(city), rows, [1, 'home']],
    [
      'after reshape',
      $.each()
        .reshape({ x: $.prop('home') })
        .focus('x.city'),
      rows,
      [1, 'home'],
    ],
    ['inside reshape', $.each().reshape({ home: city }), rows, [1, 'home']],
    ['after descendants', nodes.focus('meta.tag'), tree, ['kids', 1, 'kids', 0, 'meta']],
    ['inside descendants', nodes, { kids: [{ kids: [] }, { kids: 7 }] }, ['kids', 1, 'kids']],
    ['after together', together($.at(0), $.at(1)).compose(city), rows, [1, 'home']],
    ['together of a search', together($.at(0), $.each()).compose(city), rows, [1, 'home']],
    ['inside together', $.each().compose(together($.prop('id'), city)), rows, [1, 'home']],
    ['after partsOf', partsOf($.focus('[*].home')).each().prop('city'), rows, [1, 'home']],
    ['inside partsOf', partsOf($.each().compose(city)), rows, [1, 'home']],
    ['keys', $.each().compose(keys()), [{}, []], [1]],
    ['after keys', $.each().compose(keys()).each(), [{}, { x: 1 }], [1, 'x']],
    [
      'a computed value',
      $.each()
        .compose(lens(() => member, same))
        .compose(city),
      [1],
      [0],
    ],
  ])('%s', async (_, subject, source, at) => {
    expect((await failureOf(() => run(subject, source))).at).toEqual(at);
  });

  test('gives the path that locate has for the value at fault', () =>
    forAllAsync(scenarios({ lawful: false }), async ({ subject, source }) => {
      const faults = locate(subject, source).filter(([, value]) => containerOf(value) === 'leaf');
      const error = await failureOf(() => run(subject.each(), source));
      if (faults.length === 0) return;
      const paths = faults.map(([path]) => path);
      // The calls of `modifyAsync` run side by side, so any of them may fail first.
      expect(name === 'modifyAsync' ? paths : [paths[0]]).toContainEqual(error.at);
    }));
});

test('the message ends with the keys, unless the path already has them', () => {
  expect(thrownBy(() => $.focus('rows[*].home.city').set('Oulu', { rows })).message).toBe(
    `set 'rows[*].home.city': step 4 'city' expected an object, found null, at rows[1].home`,
  );
  expect(thrownBy(() => $.focus('rows[1].home.city').set('Oulu', { rows }))).toMatchObject({
    message: `set 'rows[1].home.city': step 4 'city' expected an object, found null`,
    at: ['rows', 1, 'home'],
  });
  expect(thrownBy(() => $.each().getAll(null))).toMatchObject({
    message: expect.stringMatching(/found null$/),
    at: [],
  });
});

test('a write that is refused on its way back names the element, even among equal ones', () => {
  const day = new Date(0);
  const marks = $.each().prop('mark');
  expect(thrownBy(() => partsOf(marks).set([undefined, 'x'], [day, day])).at).toEqual([1]);
});

test('two keys that end up the same, deep in a tree that has been rebuilt', () => {
  const source = { kids: [{ kids: [{ kids: [], A: 1 }], b: 1, B: 2 }] };
  const lower = () => nodes.compose(keys()).modify((key) => key.toLowerCase(), source);
  expect(thrownBy(lower).at).toEqual(['kids', 0]);
});

test('an error from an optic inside a callback passes untouched', () => {
  const inner = $.each().prop('x');
  const error = thrownBy(() => $.each().modify((list) => inner.getAll(list), [[], [{}, null]]));
  expect(error).toMatchObject({ operation: 'getAll', at: [1] });
});

test('the other entry points have the keys too', () => {
  const at = (run) => thrownBy(run).at;
  const expected = ['rows', 1, 'home'];
  expect(at(() => get('rows', all, 'home.city')({ rows }))).toEqual(expected);
  expect(at(() => get('rows', -1, city)({ rows }))).toEqual(expected);
  expect(at(() => get('rows', $.each(), 'home', 'city')({ rows }))).toEqual(expected);
  expect(at(() => mod('rows', all, 'home.city')(same)({ rows }))).toEqual(expected);
  expect(at(() => transform({ rows }, 'rows[*].home.city', same))).toEqual(expected);
  expect(at(() => fromPath(['a', 'b']).set(1, { a: 'text' }))).toEqual(['a']);
  expect(at(() => setByKeys(['a', 'b'], 1, { a: 'text' }))).toEqual(['a']);
  expect(at(() => getByKeys(['a', {}], { a: {} }))).toEqual(['a']);

  const dated = lay({ rows: [{ id: 1 }, { id: 2, day: new Date(0) }] });
  const first = dated.focus($.prop('rows').findBy('id', 2).prop('day').at(0));
  expect(at(first.get)).toEqual(['rows', 1, 'day']);
  expect(at(() => first.set(1))).toEqual(['rows', 1, 'day']);
});

test('in very deep data, the keys and the message are cut short', () => {
  let source = { next: 7 };
  for (let level = 0; level < 50_000; level++) source = { next: [source] };
  const error = thrownBy(() => descendants($.focus('next[*]')).getAll(source));
  expect(error.at).toHaveLength(20_000);
  expect(error.message.length).toBeLessThan(1_200);
});
