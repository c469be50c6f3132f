import { expect, test } from 'vitest';
import { descendants, locate, optic } from '../index.js';

const $ = optic();
const shaped = $.reshape({ x: $.focus('a.b'), y: $.prop('c') });

test.each([
  [$, 1, [[[], 1]]],
  [$.focus('a[-1]'), { a: [1, 2] }, [[['a', 1], 2]]],
  [$.prop(-1), [1, 2], [[[-1], undefined]]],
  [$.focus('a?.b'), {}, []],
  [$.findBy('id', 2).pick('id').prop('id'), [{}, { id: 2 }], [[[1, 'id'], 2]]],
  [$.focus('[*][*]'), new Map([['k', new Set(['m'])]]), [[['k', 'm'], 'm']]],
  [
    $.prop('a')
      .to((text) => [text])
      .each(),
    { a: 'x' },
    [[['a'], 'x']],
  ],
  [shaped.focus('x[0]'), { a: { b: [7] } }, [[['a', 'b', 0], 7]]],
  [
    shaped.each(),
    { a: { b: 1 }, c: 2 },
    [
      [['a', 'b'], 1],
      [['c'], 2],
    ],
  ],
  [
    descendants($.focus('in[*]')).prop('n'),
    {
      n: 1,
      in: [
        { n: 2, in: [] },
        { n: 3, in: [] },
      ],
    },
    [
      [['n'], 1],
      [['in', 0, 'n'], 2],
      [['in', 1, 'n'], 3],
    ],
  ],
])('%s', (subject, source, expected) => {
  expect(locate(subject, source)).toEqual(expected);
});

test('failures name locate', () => {
  expect(() => locate($.focus('a.b'), {})).toThrow(`locate 'a.b': step 2 'b' expected an object`);
  expect(() => locate('a.b', {})).toThrow('locate expected an optic that reads');
});

test('the test of find runs once for each element', () => {
  const tested = [];
  const subject = $.find((letter) => tested.push(letter) === 2);
  expect(locate(subject, ['a', 'b', 'c'])).toEqual([[[1], 'b']]);
  expect(tested).toEqual(['a', 'b']);
});

test('the limit on keys also holds for the steps after a descent', () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), { n: 1 });
  const last = descendants(optic().prop('next').defined())
    .when((node) => 'n' in node)
    .prop('n');
  expect(locate(last, nested(9_999))[0][0]).toHaveLength(10_000);
  expect(() => locate(last, nested(10_000))).toThrow('at most 10000 keys');
});
