import { deepFreeze, forAll, thrownBy, times } from '@optics/testing';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { applyPatch, diff } from '../index.js';

const add = (path, value) => ({ op: 'add', path, value });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, n: 0 }));

test.each([
  [{ a: [1] }, { a: [1] }, []],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, []],
  [[0, NaN], [-0, NaN], []],
  [1, 2, [replace('', 2)]],
  [[], {}, [replace('', {})]],
  [{ a: null }, { a: {} }, [replace('/a', {})]],
  [{ a: 1, b: 1 }, { b: 2, c: 3 }, [remove('/a'), replace('/b', 2), add('/c', 3)]],
  [{}, { 'a/b~': 1, '': 2 }, [add('/a~1b~0', 1), add('/', 2)]],
  [{}, JSON.parse('{"__proto__":1,"toString":2}'), [add('/__proto__', 1), add('/toString', 2)]],
  [{ toString: 1 }, {}, [remove('/toString')]],
  [[1, 2, 3], [1], [remove('/2'), remove('/1')]],
  [
    [1, 2, 3],
    [2, 3, 4],
    [remove('/0'), add('/2', 4)],
  ],
  [{ a: 1, b: undefined }, { a: undefined, c: undefined }, [remove('/a')]],
  [{ a: [1, 2] }, { a: [1, undefined] }, [replace('/a', [1, undefined])]],
  [[undefined], [1], [replace('/0', 1)]],
])('from %j to %j', (before, after, expected) => {
  expect(diff(deepFreeze(before), deepFreeze(after))).toEqual(expected);
});

test('what JSON has no form for is replaced whole', () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
    flip() {
      return new Point(-this.x);
    }
  }
  const make = (n) => ({
    day: new Date(n),
    map: new Map([[1, n]]),
    set: new Set([n]),
    point: new Point(n),
  });
  const after = make(2);
  const patch = diff(make(1), after);
  expect(patch).toStrictEqual(
    Object.entries(after).map(([key, value]) => replace(`/${key}`, value)),
  );
  expect(applyPatch(patch, make(1))).toStrictEqual(after);
  expect(diff([new Date(1)], [new Date(1)])).toEqual([]);
});

test('data with no prototype, or from another realm, is JSON', () => {
  const bare = Object.assign(Object.create(null), { a: [1] });
  expect(diff(bare, runInNewContext('({ a: [2] })'))).toEqual([replace('/a/0', 2)]);
});

test('there is no patch to undefined', () => {
  expect(() => diff({}, undefined)).toThrow('diff expected a document, found undefined');
});

describe('lists', () => {
  const element = fc.oneof(
    fc.nat(2),
    fc.record({ id: fc.nat(2) }),
    fc.array(fc.nat(1), { maxLength: 2 }),
  );

  test('one element that comes or goes is one operation, with or without sharing', () => {
    forAll(
      fc.tuple(fc.array(element), element, fc.nat(), fc.boolean()),
      ([list, extra, place, shares]) => {
        const longer = (shares ? list : viaJson(list)).toSpliced(
          place % (list.length + 1),
          0,
          extra,
        );
        expect(diff(list, longer).map(({ op }) => op)).toEqual(['add']);
        expect(diff(longer, list).map(({ op }) => op)).toEqual(['remove']);
      },
    );
  });

  test.each([
    ['shared', (rows) => rows],
    ['sent through JSON', viaJson],
  ])('changes far apart stay small, where the rows are %s', (_, pass) => {
    const rows = rowsOf(100);
    const edited = rows.with(50, { id: 50, n: 1 }).toSpliced(90, 1).toSpliced(50, 0, { id: 'new' });
    expect(diff(rows, pass(edited.slice(1)))).toEqual([
      remove('/0'),
      add('/49', { id: 'new' }),
      replace('/50/n', 1),
      remove('/90'),
    ]);
  });

  test('edits of values that repeat take no more operations than there were edits', () => {
    forAll(fc.array(fc.tuple(fc.nat(1), fc.nat(1))), (pairs) => {
      const patch = diff(
        pairs.map(([old]) => old),
        pairs.map(([, fresh]) => fresh),
      );
      expect(patch.length).toBeLessThanOrEqual(
        pairs.filter(([old, fresh]) => old !== fresh).length,
      );
    });
  });

  test.each([
    ['lines of text with blank ones', (n) => (n % 3 === 2 ? '' : `line ${n}`), (list) => list],
    ['shared rows with one id', (n) => ({ id: 0, n }), (list) => list],
    ['copied rows with no id', (n) => ({ name: `row ${n}`, tags: [] }), viaJson],
    ['copied rows with an object as their id', (n) => ({ id: { hex: n }, kind: 'row' }), viaJson],
  ])('in %s, each element that comes or goes is one operation', (_, make, pass) => {
    const list = Array.from({ length: 1_000 }, (_, n) => make(n));
    const changed = [
      ...list.slice(1, 9),
      make(2_001),
      make(2_003),
      ...list.slice(9, 900),
      ...list.slice(904),
      make(2_004),
    ];
    expect(diff(list, pass(changed))).toHaveLength(8);
    expect(diff(list, pass(list.filter((_, n) => n % 3 !== 1)))).toHaveLength(333);
  });

  test('rows that have all been edited are still paired by their ids', () => {
    const edited = [...rowsOf(50).slice(1), { id: 'new' }].map((row) => ({ ...row, n: 1 }));
    expect(diff(rowsOf(50), edited).filter(({ path }) => !path.endsWith('/n'))).toHaveLength(2);
  });

  test('a row that moves is two operations', () => {
    const rows = Array.from({ length: 100 }, (_, n) => [n]);
    expect(diff(rows, [...rows.slice(1), rows[0]])).toEqual([remove('/0'), add('/99', [0])]);
    expect(diff(rows, [rows[99], ...rows.slice(0, 99)])).toEqual([add('/0', [99]), remove('/100')]);
  });
});

describe('cost', () => {
  const readsOf = (before, change) => {
    let reads = 0;
    const counted = (value) => new Proxy(value, { get: (target, key) => (reads++, target[key]) });
    const rows = before.map(counted);
    const after = change(rows, counted);
    reads = 0;
    diff(rows, after);
    return reads;
  };

  test.each([
    ['an edit', (rows) => rows.with(5, { id: 5, n: 1 })],
    ['two edits', (rows) => rows.with(5, { id: 5, n: 1 }).with(-5, { id: 'other', n: 1 })],
    ['a removal', (rows) => rows.toSpliced(5, 1)],
    ['an insert', (rows) => rows.toSpliced(5, 0, { id: -1 })],
  ])('after %s, the shared rows are not read', (_, change) => {
    expect(readsOf(rowsOf(4_000), change)).toBe(readsOf(rowsOf(100), change));
  });

  test.each([
    ['reversed', (rows) => rows.toReversed()],
    ['shuffled', (rows) => rows.map((_, index) => rows[(index * 7_919) % rows.length])],
    ['all new', (rows, counted) => rows.map((_, id) => counted({ id: -1 - id }))],
  ])('a list that is %s takes linear work', (_, change) => {
    expect(readsOf(rowsOf(4_000), change)).toBeLessThan(6 * readsOf(rowsOf(1_000), change));
  });

  test.each([
    ['an edit', (rows) => rows.with(5, { id: 5, n: 1 })],
    ['edits and a new last row', (rows) => [...rows.with(5, { id: 5 }).with(900, { id: 900 }), {}]],
  ])('after %s, rows that are equal but not shared are read once', (_, change) => {
    const rows = rowsOf(1_000);
    const reads = readsOf(rows, () => change(structuredClone(rows)));
    expect(reads).toBeLessThan(1_000 * Object.keys(rows[0]).length + 100);
  });

  test('rows that share an id do not hide an insertion, nor equal rows a move', () => {
    const unsaved = (...names) => names.map((name) => ({ id: null, name }));
    expect(diff(unsaved('a', 'b'), unsaved('new', 'a', 'b'))).toHaveLength(1);
    const blank = Array.from({ length: 60 }, () => ({ name: '' }));
    const [first, second] = [{ name: 'first' }, { name: 'second' }];
    const moved = structuredClone([blank[0], first, second, ...blank.slice(1)]);
    expect(diff([first, second, ...blank], moved)).toHaveLength(2);
  });

  test('depth does not overflow the stack', () => {
    const nested = (leaf, ...extra) =>
      Array.from({ length: 100_000 }).reduce((inner) => [inner, ...extra], leaf);
    expect(diff(nested(1), nested(2))).toEqual([replace('/0'.repeat(100_000), 2)]);
    expect(diff([nested(1)], [nested(1), 0])).toEqual([add('/1', 0)]);
    expect(diff(nested(1), nested(1, 0))).toHaveLength(100_000);
  });
});

test('a cycle is an error wherever diff has to look', () => {
  const loop = () => {
    const node = { list: [] };
    node.list.push(node);
    return node;
  };
  const pairs = [
    [loop(), loop()],
    [{}, loop()],
    [1, [loop()]],
    [[loop()], [loop(), 1]],
  ];
  for (const [before, after] of pairs) {
    expect(thrownBy(() => diff(before, after))).toMatchObject({
      name: 'OpticError',
      operation: 'diff',
      message: expect.stringContaining('expected data with no cycle'),
    });
  }
  const twice = { n: 1 };
  expect(diff({}, { a: [twice, twice] })).toHaveLength(1);
});

test.each([
  ['null', () => null],
  ['the same', () => 'gauge'],
  ['alternating', (index) => index % 2],
])('rows whose ids are %s may shift without being rewritten', (_, idAt) => {
  const row = (index) => ({ id: idAt(index), reading: index });
  const before = times(100, row);
  const after = [...before.slice(2), row(100), row(101)];
  expect(diff(before, after).map(({ op }) => op)).toEqual(['remove', 'remove', 'add', 'add']);
});
