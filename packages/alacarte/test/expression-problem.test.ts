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
import { expect, test } from 'vitest';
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
