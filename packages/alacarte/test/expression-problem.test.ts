import { injectorFrom, interpreterFrom, interpretExpr } from '@optics/alacarte';
import {
  add,
  evaluate,
  lit,
  over,
  sequence,
  stateEvaluator,
  stateInjector,
  statePrinter,
} from '@optics/alacarte/state';
import { createCompiler } from '@optics/testing/compiler';
import { describe, expect, test } from 'vitest';
import { AtMost, atMost, evaluateAtMost, printAtMost } from './extension/clamp.js';
import { countFor, nodeCounter } from './extension/count.js';

const louder = over(lit('volume'), sequence(add(lit(4)), atMost(lit(10))));
const using = (...interpreters) => interpretExpr(interpreterFrom(interpreters));

test('a module adds a node', () => {
  const restored = injectorFrom([...stateInjector.types, AtMost]).parse(JSON.stringify(louder));
  expect(using(stateEvaluator, evaluateAtMost)(restored)({ volume: 8 })).toEqual({ volume: 10 });
  expect(using(statePrinter, printAtMost)(restored)).toBe(
    'over "volume" do { (_ + 4); min(_, 10) }',
  );
});

test('a module adds an interpreter, and the two extensions combine', () => {
  expect(using(nodeCounter)(add(lit(1)))).toBe(2);
  expect(using(nodeCounter, countFor(AtMost))(louder)).toBe(7);
});

test('the original language is as it was', () => {
  expect(() => evaluate(louder)).toThrow('no interpreter for the node AtMost');
  expect(() => stateInjector.parse(louder.toJSON())).toThrow('found "AtMost"');
});

describe('the compiler', () => {
  const compiler = createCompiler(`
    import { Expr, injectorFrom, interpreterFor, interpreterFrom, interpretExpr, Val } from '@optics/alacarte';
    import { add, evaluate, lit, over, print, sequence, stateEvaluator, statePrinter, toggle, type Update } from '@optics/alacarte/state';
    const { Cap } = Expr.create({ Cap: ['limit'] });
    const [cap] = injectorFrom([Cap]).inject();
    const capped = over(lit('n'), sequence(toggle(), add(cap(lit(1)))));
  `);

  test.each([
    `const n: number = evaluate(over(lit('n'), add(lit(1))))({ n: 1 }).n`,
    'const text: string = interpretExpr(interpreterFrom([statePrinter, interpreterFor(Cap, (v) => `${v.limit}`)]))(capped)',
    `const update: Update = interpretExpr(interpreterFrom([stateEvaluator, interpreterFor(Cap, (v: { limit: Update }) => v.limit)]))(capped)`,
  ])('accepts %s', (code) => {
    expect(compiler.errors(code)).toBe('');
  });

  test.each([
    ['print(capped)', 'no interpreter for the node Cap'],
    ['evaluate(capped)', 'no interpreter for the node Cap'],
    ['cap()', 'Expected 1 arguments'],
    ['cap(1)', 'Expression'],
    ['interpreterFor(Cap, (v) => v.limt)', `Did you mean 'limit'`],
    ['interpreterFor(Cap, (v: { other: 1 }) => 1)', 'names a field that this type does not have'],
    ['interpreterFor(Val, (v: { value: number }) => 1)', 'a Val can hold anything'],
    [
      'interpretExpr(interpreterFrom([statePrinter, interpreterFor(Cap, () => 1)]))',
      'returns what another does not take',
    ],
  ])('refuses %s', (code, message) => {
    expect(compiler.errors(code)).toContain(message);
  });
});
