import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  err,
  fallibleIso,
  getter,
  iso,
  lens,
  ok,
  optic,
  prism,
  setter,
  traversal,
} from '../index.js';
import { assertLaws, checkLaws } from './index.js';

const boxes = { source: fc.record({ n: fc.nat(), m: fc.nat() }), focus: fc.nat() };
const numbers = { source: fc.nat(), focus: fc.nat() };
const lists = { source: fc.array(fc.nat()), focus: fc.nat() };
const n = (box) => box.n;
const head = (list) => (list.length ? ok(list[0]) : err('empty'));

test.each([
  [lens(n, (next, box) => ({ m: box.m, n: next })), boxes, 6],
  [prism(head, (first, list) => [first, ...list.slice(1)]), lists, 6],
  [
    iso(
      (x) => x + 1,
      (x) => x - 1,
    ),
    numbers,
    8,
  ],
  [optic().each(), lists, 4],
  [getter(n), boxes, 1],
  [setter((next, box) => ({ ...box, n: next })), boxes, 1],
])('%s is lawful', (subject, options, count) => {
  expect(checkLaws(subject, options).value).toHaveLength(count);
});

let calls = 0;

test.each([
  ['get(set(a, s)) = a', lens(n, (next, box) => ({ ...box, n: next + 1 })), boxes],
  ['set(get(s), set(a, s)) = s', lens(n, (next) => ({ n: next, m: 0 })), boxes],
  ['set(b, set(a, s)) = set(b, s)', setter((next, list) => [...list, next]), lists],
  [
    'getAll(modify(f, s)) = getAll(s).map(f)',
    traversal(
      (list) => list,
      (f, list) => list.map((x, i) => (i ? x : f(x))),
    ),
    lists,
  ],
  [
    'get(reverseGet(a)) = a',
    fallibleIso(
      (x) => (x === 0 ? ok(0) : err('no')),
      (x) => ok(x),
    ),
    { source: fc.constant(1), focus: fc.nat() },
  ],
  ['getAll(s) = getAll(s)', getter(() => calls++), numbers],
])('finds a breach of %s', (law, subject, options) => {
  expect(checkLaws(subject, options).error.law).toBe(law);
});

test('reports the smallest counterexample, a mutation, and a throw', () => {
  const capped = lens(
    (x) => x,
    (x) => Math.min(x, 5),
  );
  expect(() => assertLaws(capped, { source: fc.nat(5), focus: fc.nat() })).toThrow(
    'get(set(a, s)) = a fails for {"s":0,"a":6}',
  );
  expect(
    checkLaws(
      lens(n, (next, box) => Object.assign(box, { n: next })),
      boxes,
    ).error.message,
  ).toContain('was mutated');
  expect(checkLaws(optic().focus('n.x'), boxes).error.message).toContain('it threw OpticError');
});

test('refuses a check that could not fail', () => {
  expect(() => checkLaws(optic().at('gone'), boxes)).toThrow('no generated source has a focus');
  expect(() => checkLaws(optic(), { source: [1], focus: [1] })).toThrow('fast-check arbitraries');
});

test('compares one cyclic object with two copies of it', () => {
  const ring = () => {
    const node = { next: {} };
    node.next = node;
    return node;
  };
  let reads = 0;
  const rings = getter(() => {
    const shared = ring();
    return reads++ % 2 === 0 ? [shared, shared] : [ring(), ring()];
  });
  expect(checkLaws(rings, numbers).ok).toBe(true);
});
