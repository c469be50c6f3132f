// `/patch` beside fast-json-patch, and under patches that nobody should send.
import { deepFreeze, forAll, runsOf } from '@optics/testing';
import fc from 'fast-check';
import peer from 'fast-json-patch';
import { expect, test } from 'vitest';
import { OpticError } from '../src/index.js';
import { applyPatch, diff } from '../src/patch/index.js';

const RUNS = 3_000;
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const isContainer = (value) => typeof value === 'object' && value !== null;

// The peer refuses `__proto__`, and finds inherited names, so it gets none.
const KEYS = ['a', 'b', 'id', '', '0', '1', '01', '-', 'x/y', '~', '~1', 'é'];

function documents(keys) {
  const leaf = fc.constantFrom(0, 1, 2.5, '', 'p', true, false, null);
  const { container } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('container')),
    container: fc.oneof(
      fc.array(tie('value'), { maxLength: 6 }),
      fc
        .array(fc.tuple(fc.constantFrom(...keys), tie('value')), { maxLength: 4 })
        .map(Object.fromEntries),
    ),
  }));
  return fc.record({ a: container, b: container }).map(viaJson);
}

function pointersIn(value, pointer = '') {
  const below = Object.entries(isContainer(value) ? value : {}).flatMap(([key, child]) =>
    pointersIn(child, `${pointer}/${peer.escapePathComponent(key)}`),
  );
  return [pointer, ...below];
}

/** An operation that fits a document, chosen by some numbers. */
function operationOn(document, [kind, first, second], value) {
  const pick = (list, choice) => list[choice % list.length];
  const pointers = pointersIn(document);
  const from = pick(pointers.slice(1), first);
  const op =
    from === undefined ? 'add' : pick(['add', 'remove', 'replace', 'move', 'copy', 'test'], kind);
  if (op === 'remove' || op === 'replace') return { op, path: from, value };
  if (op === 'test')
    return { op, path: from, value: viaJson(peer.getValueByPointer(document, from)) };

  const rest =
    op === 'move'
      ? peer.applyOperation(viaJson(document), { op: 'remove', path: from }).newDocument
      : document;
  const places = pointersIn(rest).flatMap((pointer) => {
    const parent = peer.getValueByPointer(rest, pointer);
    if (!isContainer(parent)) return [];
    const keys = Array.isArray(parent) ? ['-', ...parent.keys(), parent.length] : KEYS;
    return keys.map((key) => `${pointer}/${peer.escapePathComponent(String(key))}`);
  });
  const path = pick(
    places.filter((place) => op !== 'move' || !place.startsWith(`${from}/`)),
    second,
  );
  return { op, from, path, value };
}

/** The peer looks for the target of a move before it has removed anything, so a move is two steps. */
function applyByPeer(patch, document) {
  return viaJson(patch).reduce((soFar, operation) => {
    const { op, from, path } = operation;
    const steps =
      op === 'move'
        ? [
            { op: 'remove', path: from },
            { op: 'add', path, value: peer.getValueByPointer(soFar, from) },
          ]
        : [operation];
    return peer.applyPatch(soFar, steps).newDocument;
  }, viaJson(document));
}

const choices = fc.tuple(...Array(3).fill(fc.noBias(fc.nat())));
const histories = fc
  .tuple(
    documents(KEYS),
    fc.array(fc.tuple(choices, documents(KEYS)), { minLength: 1, maxLength: 6 }),
  )
  .map(([before, edits]) => {
    const patch = [];
    let after = before;
    for (const [choice, { a }] of edits) {
      patch.push(operationOn(after, choice, choice[1] % 2 ? a : choice[2] % 3));
      after = applyByPeer(patch.slice(-1), after);
    }
    return deepFreeze({ before, patch, after });
  });

test('the random patches have all six operations', () => {
  const ops = fc
    .sample(histories, { seed: 1, numRuns: 100 })
    .flatMap(({ patch }) => patch.map(({ op }) => op));
  expect(new Set(ops).size).toBe(6);
});

test('applyPatch gives what the peer does', () => {
  forAll(
    histories,
    ({ before, patch, after }) => void expect(applyPatch(patch, before)).toStrictEqual(after),
    RUNS,
  );
});

const unrelated = fc.record({ before: documents(KEYS), after: documents(KEYS) });
const sharing = histories.map(({ before, patch }) => ({
  before,
  after: applyPatch(patch, before),
}));
const pairs = fc.oneof(unrelated, histories, sharing);

test('the peer applies our diff and its inverse, and we apply the peer’s', () => {
  forAll(
    pairs,
    ({ before, after }) => {
      for (const [from, to] of [
        [before, after],
        [after, before],
      ]) {
        const ours = viaJson(diff(from, to));
        expect(peer.applyPatch(viaJson(from), viaJson(ours), true).newDocument).toStrictEqual(to);
        expect(applyPatch(ours, from)).toStrictEqual(to);
        expect(applyPatch(peer.compare(from, to, true), from)).toStrictEqual(to);
      }
    },
    RUNS,
  );
});

const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'length', 'a', '0'];
const sorted = (value) =>
  JSON.stringify(value, (_, part) =>
    isContainer(part) && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

test('a diff of documents with inherited names applies', () => {
  forAll(
    fc.tuple(documents(INHERITED), documents(INHERITED)),
    ([before, after]) =>
      void expect(sorted(applyPatch(viaJson(diff(before, after)), before))).toBe(sorted(after)),
    RUNS,
  );
});

test('a malformed patch gives JSON or an OpticError, and harms nothing', () => {
  const token = fc.constantFrom(
    ...INHERITED,
    'b',
    '1',
    '-',
    '-1',
    '01',
    '',
    '~',
    '~0',
    '~2',
    '4294967296',
  );
  const pointer = fc
    .tuple(fc.constantFrom('', '/a', '/b', 'a'), fc.array(token, { maxLength: 3 }))
    .map(([start, tokens]) => [start, ...tokens].join('/'));
  const mostly = (usual) =>
    fc.oneof({ weight: 9, arbitrary: usual }, { weight: 1, arbitrary: fc.anything() });
  const operation = fc.record({
    op: mostly(fc.constantFrom('add', 'remove', 'replace', 'move', 'copy', 'test', '__proto__')),
    path: mostly(pointer),
    from: mostly(pointer),
    value: fc.option(fc.jsonValue({ maxDepth: 2 }), { nil: undefined }),
  });
  const builtIns = () =>
    [Object, Object.prototype, Array.prototype, Function.prototype].map(Reflect.ownKeys);
  const untouched = builtIns();
  const outcomes = { applied: 0, refused: 0 };
  const runs = 10_000;

  forAll(
    fc.tuple(fc.array(mostly(operation), { minLength: 1, maxLength: 3 }), documents(INHERITED)),
    ([patch, source]) => {
      let patched;
      try {
        patched = applyPatch(deepFreeze(patch), deepFreeze(source));
      } catch (error) {
        outcomes.refused++;
        expect(error.constructor).toBe(OpticError);
        expect(() => applyPatch(patch.slice(0, error.position), source)).not.toThrow();
        expect(() => applyPatch(patch.slice(0, error.position + 1), source)).toThrow(error.message);
        return;
      }
      outcomes.applied++;
      expect(diff(patched, viaJson(patched))).toEqual([]);
    },
    runs,
  );
  expect(builtIns()).toEqual(untouched);
  const often = runsOf(runs) < runs ? 10 : 200;
  expect(Math.min(outcomes.applied, outcomes.refused)).toBeGreaterThan(often);
});
