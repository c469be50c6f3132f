import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import shades from 'shades';
import { describe, expect, test } from 'vitest';
import { descendants, optic } from '../../index.js';
import * as ours from './index.js';

const { all, compose, get, has, inc, lens, map, matching, mod, set } = ours;
const agree = (run) => expect(run(ours)).toEqual(run(shades));

describe('agrees with shades', () => {
  const number = fc.integer({ min: -9, max: 9 });
  const list = (of) => fc.array(of, { minLength: 1, maxLength: 3 });
  const record = (of) => fc.record({ a: of, b: of }, { noNullPrototype: true });
  const small = (value) => JSON.stringify(value).length % 2 === 0;

  // Uniform levels of lists and records, and for each level one way through it.
  const journeys = fc
    .array(fc.tuple(fc.boolean(), fc.nat(4)), { minLength: 1, maxLength: 4 })
    .chain((levels) =>
      levels
        .reduceRight((inner, [isList]) => (isList ? list(inner) : record(inner)), number)
        .map((data) => ({
          data: deepFreeze(data),
          parts: (S) =>
            levels.map(([isList, way], level) => {
              // Writing through an index, shades flattens a list that it finds there.
              const index = levels[level + 1]?.[0] ? S.all : '[0]';
              return [
                isList ? index : 'a',
                isList ? index : '.b',
                S.all,
                S.matching(small),
                S.unless(small),
              ][way];
            }),
        })),
    );

  test('get, set and mod', () => {
    forAll(
      journeys,
      ({ data, parts }) => {
        agree((S) => S.get(...parts(S))(data));
        agree((S) => S.set(...parts(S))('new')(data));
        agree((S) => S.mod(...parts(S))(S.inc)(data));
      },
      1000,
    );
  });

  test('paths, missing keys and indexes, and arguments after the data', () => {
    forAll(fc.tuple(record(list(record(number))), fc.nat(4), number), ([data, index, extra]) => {
      agree((S) => S.get(`.a[${index}]`)(data));
      agree((S) => S.set(`a[${index}]`)(extra)(data));
      agree((S) => S.set(S.compose('.b', S.lens('[0].c')))(extra)(data));
      agree((S) => S.mod('a[0].b')((n, more) => n + more)(data, extra));
      agree((S) => S.updateAll(S.set('b')(0), S.mod('a', S.all, 'a')(S.add(extra)))(data));
    });
  });

  test('has', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(0, -0, 1, NaN, 'a', null, undefined),
        list(tie('value')),
        fc.dictionary(fc.constantFrom('a', 'b', 'length'), tie('value')),
      ),
    }));
    forAll(
      fc.tuple(value, value),
      ([pattern, data]) => {
        agree((S) => S.has(pattern)(data));
        agree((S) =>
          S.has({ a: pattern, b: S.greaterThan(0) })({ a: pattern, b: data === 1 ? 1 : 0 }),
        );
      },
      1000,
    );
  });

  test('the helpers', () => {
    forAll(
      fc.tuple(number, number, fc.array(number), fc.array(number), record(number)),
      ([a, b, xs, ys, fields]) => {
        for (const name of [
          'add',
          'sub',
          'greaterThan',
          'lessThan',
          'greaterThanEq',
          'lessThanEq',
          'always',
        ]) {
          agree((S) => [S[name](a)(b), S.flip(S[name])(a)(b)]);
        }
        for (const name of ['inc', 'dec', 'toggle', 'identity']) agree((S) => S[name](a));
        for (const name of ['first', 'rest', 'every', 'any']) agree((S) => S[name](xs));
        for (const name of ['concat', 'append', 'prepend']) agree((S) => S[name](xs)(ys));
        for (const name of ['cons', 'push']) agree((S) => S[name](xs)(ys));
        for (const name of ['and', 'or'])
          agree((S) => S[name](S.greaterThan(a), S.not(S.lessThan(b)))(0));
        agree((S) => S.pipe(S.add(a), S.sub(b), String)(1));
        for (const collection of [xs, fields]) {
          agree((S) => S.map((value, key) => [value, key])(collection));
          agree((S) => S.filter((value, key) => value > 0 || key === 0 || key === 'a')(collection));
        }
      },
    );
  });
});

describe('differs from shades on purpose', () => {
  test.each([
    ['[0][1]', (S) => S.set('[0][1]')(9)([[1, 2]]), [[1, 9]]],
    ['an array written at an index', (S) => S.set('[0]')([1, 2])([0]), [[1, 2]]],
    ['a composed traversal', (S) => S.get(S.compose('a', S.all), 'n')({ a: [{ n: 1 }] }), [1]],
    [
      'arguments through a traversal',
      (S) => S.mod(S.all)((n, more) => n + more)([1, 1], 5),
      [6, 6],
    ],
    ['a Date in a pattern', (S) => S.has({ on: new Date(0) })({ on: new Date(1) }), false],
    ['a dotted key in a pattern', (S) => S.has({ 'a.b': 1 })({ a: { b: 1 } }), false],
    ['an inherited name', (S) => S.get('toString')({}), undefined],
  ])('%s', (_, run, expected) => {
    expect(run(ours)).toEqual(expected);
    expect(run(shades)).not.toEqual(expected);
  });
});

test('numbers, Maps, Sets and core optics are parts too', () => {
  const data = deepFreeze({ rows: [new Map([['k', new Set([1, 2])]])] });
  expect(
    get(
      'rows',
      -1,
      all,
      matching((n) => n > 1),
    )(data),
  ).toEqual(new Map([['k', new Set([2])]]));
  expect(get('rows[*]', optic().focus('[*][*]'), optic().to(inc))(data)).toEqual([[2, 3]]);
  expect(get(descendants(optic().focus('in?')), 'n')({ n: 1, in: { n: 2 } })).toEqual([1, 2]);
  expect(get('gone?.n')({})).toBeUndefined();
  expect(mod('rows', 0, optic().at('k'), all)(inc)(data).rows[0].get('k')).toEqual(new Set([2, 3]));
});

test('writes follow the rules of core', () => {
  const data = deepFreeze({ rows: [{ n: 1 }] });
  expect(set('rows', all, 'n')(1)(data)).toBe(data);
  expect(set('rows', -5)(1)(data)).toBe(data);
  expect(Object.keys(set('__proto__')({ x: 1 })({}))).toEqual(['__proto__']);
  expect(Object.keys(map(inc)(JSON.parse('{"__proto__":1}')))).toEqual(['__proto__']);
  expect(() => set('gone.n')(1)(data)).toThrow(`set 'gone.n': step 2 'n' expected an object`);
  expect(() => get(compose(lens('rows'), all), 'n.x')(data)).toThrow(
    `get 'rows[*].n.x': step 4 'x' expected an object, found 1`,
  );
  expect(() => map(inc)(null)).toThrow('map expected an array, record, Map or Set, found null');
  expect(() => get(inc)).toThrow('get expected a path, an index, a traversal or an optic');
});

test('a cyclic pattern ends', () => {
  const ring = (n) => {
    const node = { n };
    return Object.assign(node, { next: node });
  };
  expect([has(ring(1))(ring(1)), has(ring(1))(ring(2))]).toEqual([true, false]);
});

test('has looks at symbol keys, at any depth', () => {
  const mark = Symbol('mark');
  expect(has({ [mark]: 1 })({ [mark]: 2 })).toBe(false);
  expect(has({ [mark]: 1 })({})).toBe(false);
  expect(has({ [mark]: 1 })({ [mark]: 1, more: 2 })).toBe(true);
  const nested = has({ rows: [{ [mark]: (n) => n > 1 }] });
  expect([1, 2].map((n) => nested({ rows: [{ [mark]: n }] }))).toEqual([false, true]);
});

test('has runs a getter of its pattern once', () => {
  let reads = 0;
  const pattern = {
    get n() {
      return ++reads;
    },
  };
  expect([has(pattern)({ n: 1 }), reads]).toEqual([true, 1]);
});
