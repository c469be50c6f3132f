import { expect, test } from 'vitest';
import {
  Expr,
  injectorFrom,
  interpreterFor,
  interpreterFrom,
  interpretExpr,
  isInjectedBy,
  supTypeSameAs,
  Val,
} from './index.js';

const { Minus, Neg } = Expr.create({ Minus: ['left', 'right'], Neg: ['operand'] });
const injector = injectorFrom([Val, Minus, Neg]);
const [val, minus, neg] = injector.inject();
const rules = [
  interpreterFor(Val, ({ value }) => value),
  interpreterFor(Minus, ({ left, right }) => left - right),
  interpreterFor(Neg, ({ operand }) => -operand),
];
const run = interpretExpr(interpreterFrom(rules));

test('an interpreter gets its children already interpreted', () => {
  expect(run(minus(val(9), neg(val(1))))).toBe(10);
});

test('the order of types and of interpreters does not matter', () => {
  const [neg2, val2] = injectorFrom([Neg, Val]).inject();
  const mixed = minus(neg2(val2(2)), val(3));
  expect(interpretExpr(interpreterFrom(rules.toReversed()))(mixed)).toBe(-5);
  expect(supTypeSameAs(injectorFrom([Neg, Minus, Val]))(mixed)).toBe(true);
});

test('100,000 nodes deep', () => {
  let deep = val(0);
  for (let level = 0; level < 1e5; level++) deep = minus(deep, val(1));
  expect(run(deep)).toBe(-1e5);
  expect(isInjectedBy(injector)(deep)).toBe(true);
});

test('isInjectedBy looks at every node, and is false for anything else', () => {
  const inside = isInjectedBy(injectorFrom([Val, Minus]));
  expect(inside(minus(val(1), neg(val(1))))).toBe(false);
  for (const other of [null, undefined, 1, {}, val(1).toJSON()]) expect(inside(other)).toBe(false);
});

test('two types that share a name are not confused', () => {
  const twin = Expr.create({ Neg: ['operand'] }).Neg;
  const [twinNeg] = injectorFrom([twin]).inject();
  expect(isInjectedBy(injector)(twinNeg(val(1)))).toBe(false);
  expect(() => run(twinNeg(val(1)))).toThrow(
    'no interpreter for the node Neg, only for another type of that name',
  );
  const both = interpreterFrom([...rules, interpreterFor(twin, ({ operand }) => operand * 100)]);
  expect(interpretExpr(both)(neg(twinNeg(val(1))))).toBe(-100);
  expect(() => injectorFrom([Neg, twin])).toThrow('one type for each name, found "Neg"');
});

test('no field or node name is special', () => {
  const odd = Expr.create({ toString: ['__proto__', 'node'] }).toString;
  const language = injectorFrom([Val, odd]);
  const restored = language.parse(JSON.stringify(language.inject()[1](val(1), val(2))));
  const entries = interpreterFrom([rules[0], interpreterFor(odd, Object.entries)]);
  expect(interpretExpr(entries)(restored)).toEqual([
    ['__proto__', 1],
    ['node', 2],
  ]);
});

test.each([
  [() => minus(val(1)), 'Minus expected 2 argument(s): (left, right), found 1'],
  [() => neg(5), 'Neg at operand expected an expression; wrap data in Val, found 5'],
  [() => run({ type: 'Neg' }), 'interpretExpr expected an expression'],
  [() => interpretExpr(rules[0])(neg(val(1))), 'no interpreter for the node Neg'],
  [() => interpretExpr(rules), 'expected an interpreter, found an array'],
  [
    () => interpreterFrom([...rules, interpreterFor(Neg, () => 0)]),
    'one interpreter for each type, found "Neg"',
  ],
  [() => interpreterFor(undefined, () => 0), 'expected a node type'],
  [() => Expr.create({ Twin: ['a', 'a'] }), 'distinct field names'],
])('misuse %#', (act, message) => {
  expect(act).toThrow(message);
});
