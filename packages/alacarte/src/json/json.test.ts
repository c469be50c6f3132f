import { optic } from '@optics/core';
import { forAll, thrownBy } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add,
  evaluate,
  lit,
  mult,
  over,
  print,
  sequence,
  stateInjector,
  toggle,
} from '../state/index.js';

const { parse } = stateInjector;
const saved = (root) => ({ type: 'expression', version: 1, root });
const chain = (levels) => Array.from({ length: levels - 1 }).reduce((inner) => add(inner), lit(1));

test('random expressions survive JSON', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.json().map((text) => lit(JSON.parse(text))),
      fc.constant(toggle()),
      tie('expression').map((inner) => mult(inner)),
      fc
        .tuple(fc.string(), tie('expression'))
        .map(([key, inner]) => over(optic().prop(key).each(), inner)),
      fc.array(tie('expression'), { minLength: 1, maxLength: 3 }).map((all) => sequence(...all)),
    ),
  }));
  forAll(expression, (original) => {
    const restored = parse(JSON.stringify(original));
    expect(print(restored)).toBe(print(original));
    expect(restored.toJSON()).toEqual(original.toJSON());
  });
});

test('an optic comes back as an optic, and data that looks like one as data', () => {
  const place = optic().focus('rows[*]');
  const restored = parse(JSON.stringify(over(place, lit(place.toJSON()))));
  expect(evaluate(restored)({ rows: [0] })).toStrictEqual({ rows: [place.toJSON()] });
});

test('whatever depth can be saved can be parsed', () => {
  expect(evaluate(parse(JSON.stringify(chain(500))))(1)).toBe(500);
  expect(() => JSON.stringify(chain(501))).toThrow('at most 500 levels');
});

test.each([undefined, NaN, new Date(0), { f() {} }, [optic()]])(
  'toJSON refuses lit(%o)',
  (value) => {
    expect(() => add(lit(value)).toJSON()).toThrow('toJSON at root.fn expected plain JSON');
  },
);

const addOf = (fn) => ({ node: 'Add', fields: { fn } });

test.each([
  [saved(addOf({ node: 'Halve', fields: {} })), 'root.fn', 'one of the nodes Val, Add'],
  [saved({ node: 'constructor', fields: {} }), 'root', 'found "constructor"'],
  [saved(addOf({ node: 'Over', fields: { fn: addOf(1) } })), 'root.fn', 'the field prop of Over'],
  [saved({ node: 'Toggle', fields: { extra: 1 } }), 'root', 'found "extra"'],
  [saved(addOf(7)), 'root.fn', 'expected a node, found 7'],
  [saved({ node: 'Val' }), 'root', 'a value or an optic'],
  [
    saved(addOf({ node: 'Val', optic: { type: 'optic', version: 9 } })),
    'root.fn',
    'version 1, found 9',
  ],
  [saved(addOf(chain(500).toJSON().root)), `root${'.fn'.repeat(500)}`, 'at most 500 levels'],
  [{ ...saved({}), version: 2 }, undefined, 'version 1, found 2'],
  ['{"type":', 'the text', 'JSON'],
])('parse refuses case %#, and says where', (json, path, message) => {
  const error = thrownBy(() => parse(json));
  expect([error.name, error.path]).toEqual(['OpticError', path]);
  expect(error.message).toContain(message);
});
