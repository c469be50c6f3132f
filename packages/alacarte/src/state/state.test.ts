import { optic } from '@optics/core';
import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import {
  add,
  append,
  evaluate,
  lit,
  mult,
  over,
  print,
  remove,
  sequence,
  toggle,
} from './index.js';

const state = deepFreeze({
  laps: 2,
  lit: false,
  rows: [
    { id: 1, n: 1 },
    { id: 2, n: 5 },
  ],
});
const rows = optic().prop('rows');

test.each([
  [over(lit('laps'), add(lit(3))), { laps: 5 }, 'over "laps" do (_ + 3)'],
  [over(lit('laps'), add(mult(lit(2)))), { laps: 6 }, 'over "laps" do (_ + (_ * 2))'],
  [over(lit('new'), lit({ a: 1 })), { new: { a: 1 } }, 'over "new" do {"a":1}'],
  [over(lit('lit'), toggle()), { lit: true }, 'over "lit" do (not _)'],
  [over(rows, append(lit([7]))), { rows: [...state.rows, [7]] }, 'over <rows> do append [7]'],
  [remove(rows.findBy('id', 1)), { rows: [state.rows[1]] }, 'remove <rows[findBy("id", 1)]>'],
  [over(rows, remove(lit(1))), { rows: [state.rows[0]] }, 'over <rows> do remove 1'],
  [
    over(lit('laps'), sequence(add(lit(1)), mult(lit(3)), add(lit(1)))),
    { laps: 10 },
    'over "laps" do { (_ + 1); { (_ * 3); (_ + 1) } }',
  ],
])('case %#', (expression, changes, text) => {
  expect(evaluate(expression)(state)).toEqual({ ...state, ...changes });
  expect(print(expression)).toBe(text);
});

test('a write that changes nothing keeps the root', () => {
  expect(evaluate(over(rows.focus('[*].n'), add(lit(0))))(state)).toBe(state);
  expect(evaluate(remove(lit('toString')))(state)).toBe(state);
});

test('__proto__ is an ordinary key', () => {
  const result = evaluate(over(lit('__proto__'), over(lit('x'), lit(1))))({});
  expect([Object.keys(result), result.x, {}.x]).toEqual([['__proto__'], undefined, undefined]);
});

test('a sequence 100,000 deep runs', () => {
  let long = add(lit(0));
  for (let count = 0; count < 1e5; count++) long = sequence(long, add(lit(1)));
  expect(evaluate(long)(0)).toBe(1e5);
});

test.each([
  [
    over(rows, over(lit(0), add(lit(1)))),
    `over 'rows': over '[0]': add expected a number, found an object`,
  ],
  [over(lit('laps'), mult(lit('2'))), 'mult expected a number, found "2"'],
  [over(lit('gone'), toggle()), 'toggle expected a boolean, found undefined'],
  [append(lit(1)), 'append expected an array'],
  [over(lit(['laps']), toggle()), 'expected a key or an optic as its place'],
])('data that does not fit, case %#', (expression, message) => {
  expect(() => evaluate(expression)(state)).toThrow(message);
});
