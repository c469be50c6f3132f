import { createCompiler } from '@optics/testing/compiler';
import { describe, expect, test } from 'vitest';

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
