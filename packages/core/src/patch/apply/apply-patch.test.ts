import { deepFreeze, thrownBy } from '@optics/testing';
import { produce } from 'immer';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { applyPatch } from '../index.js';

const apply = (source, ...patch) => applyPatch(deepFreeze(patch), deepFreeze(source));
const add = (path, value) => ({ op: 'add', path, value });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });
const move = (from, path) => ({ op: 'move', from, path });
const copy = (from, path) => ({ op: 'copy', from, path });
const check = (path, value) => ({ op: 'test', path, value });

test.each([
  [{}, add('/a', null), { a: null }],
  [{ a: 1 }, add('/a', 2), { a: 2 }],
  [[1, 3], add('/1', 2), [1, 2, 3]],
  [[1], add('/0', 1), [1, 1]],
  [[1], add('/1', [2]), [1, [2]]],
  [[1], add('/-', 2), [1, 2]],
  [{}, add('/-', 1), { '-': 1 }],
  [{}, add('/01', 1), { '01': 1 }],
  [{}, add('/', 1), { '': 1 }],
  [{ '': {} }, add('//', 1), { '': { '': 1 } }],
  [{}, add('/a~1b~0c~01', 1), { 'a/b~c~1': 1 }],
  [{}, add('/%20 "\\', 1), { '%20 "\\': 1 }],
  [{ a: 1 }, add('', [2]), [2]],
  ['text', replace('', null), null],
  [{ a: 1, b: 2 }, remove('/a'), { b: 2 }],
  [[1, 2, 3], remove('/1'), [1, 3]],
  [[1, 2], replace('/1', false), [1, false]],
  [[1, 2, 3], move('/0', '/2'), [2, 3, 1]],
  [[1, 2, 3], move('/0', '/-'), [2, 3, 1]],
  [[1, [], []], move('/0', '/1/0'), [[], [1]]],
  [{ a: 1 }, move('/a', '/ab'), { ab: 1 }],
  [{ a: { b: 1 } }, move('/a/b', '/a'), { a: 1 }],
  [{ a: [1] }, move('/a', ''), [1]],
  [[1, 2], copy('/1', '/0'), [2, 1, 2]],
  [{ a: 1 }, copy('', '/b'), { a: 1, b: { a: 1 } }],
  [{ a: 1 }, { ...remove('/a'), value: 1, from: 7, note: {} }, {}],
])('%j with %j', (source, operation, expected) => {
  expect(apply(source, operation)).toStrictEqual(expected);
});

test.each([
  [{}, add('/a/b', 1), 'expected a key that exists, found "a"'],
  [{ a: 'text' }, add('/a/0', 1), 'expected an object or array, found "text"'],
  [{ a: new Map() }, add('/a/b', 1), 'expected an object or array, found Map'],
  [[1], add('/2', 1), 'expected an index from 0 to 1, found "2"'],
  ...['00', '01', '-1', '-0', '+0', '0.0', '1e0', ' 0', '', 'length', '9'.repeat(400)].map(
    (index) => [[1, 2], replace(`/${index}`, 1), 'expected an index from 0 to 1'],
  ),
  ...[remove('/-'), replace('/-', 1), check('/-', 1), copy('/-', '/0'), add('/-/a', 1)].map(
    (operation) => [[{}], operation, 'expected an index from 0 to 0, found "-"'],
  ),
  [[], remove('/0'), 'expected an array that is not empty'],
  [[1, 2], move('/0', '/2'), 'expected an index from 0 to 1'],
  [{}, remove('/toString'), 'expected a key that exists'],
  [{}, replace('/a', 1), 'expected a key that exists'],
  [{}, move('/a', '/a'), 'expected a key that exists'],
  [{ a: undefined, b: 1 }, move('/a', '/b'), 'expected a value, found undefined'],
  [{}, remove(''), 'cannot itself go'],
  [
    { a: {} },
    move('/a', '/a/b'),
    `move '/a' to '/a/b' expected a "from" that is not above its "path"`,
  ],
  [[[], []], move('/0', '/0/0'), 'not above'],
  [{}, move('', '/a'), 'not above'],
  [{}, add('a', 1), 'expected "path" to be text that is empty or starts with a slash, found "a"'],
  [{}, add('#/a', 1), 'starts with a slash'],
  [{}, add(['a'], 1), 'starts with a slash, found Array'],
  [{}, add('/a~', 1), 'expected 0 or 1 after each ~ in "path"'],
  [{}, copy('/~2', '/a'), 'expected 0 or 1 after each ~ in "from"'],
  [{}, { op: 'move', path: '/a' }, 'expected "from" to be text'],
  ...['add', 'replace', 'test'].map((op) => [{ a: 1 }, { op, path: '/a' }, 'expected a "value"']),
  ...['ADD', 'toString', '_get', ['add'], undefined].map((op) => [
    {},
    { op, path: '', value: 1 },
    '"op" to be one of add,',
  ]),
  ...[null, 'add', []].map((operation) => [{}, operation, 'expected an object']),
])('%j refuses %j', (source, operation, message) => {
  expect(() => apply(source, operation)).toThrow(message);
});

test('refuses a patch that is no array', () => {
  expect(() => applyPatch(add('/a', 1), {})).toThrow('applyPatch expected an array of operations');
});

test('an error says which operation failed, and where', () => {
  const source = { rows: [{ n: 1 }] };
  expect(thrownBy(() => apply(source, add('/x', 1), check('/rows/0/n', 2)))).toMatchObject({
    name: 'OpticError',
    message: `applyPatch operation 1 test '/rows/0/n' expected 2, found 1`,
    operation: 'applyPatch',
    position: 1,
    path: '/rows/0/n',
    at: ['rows', 0, 'n'],
    found: 1,
  });
  expect(thrownBy(() => apply(source, remove('/rows/0/m/k'))).at).toEqual(['rows', 0]);
});

test.each([
  [{ a: 1, b: [null] }, { b: [null], a: 1 }, true],
  [0, -0, true],
  [{ a: undefined }, {}, true],
  [new Date(5), new Date(5), true],
  [1, '1', false],
  [null, false, false],
  [[], {}, false],
  [[1, 2], [2, 1], false],
  [[1], [1, 1], false],
  [{ a: null }, {}, false],
  [{}, { a: null }, false],
  [{ a: 1 }, { b: 1 }, false],
  ['\u00e9', 'e\u0301', false],
  [new Date(5), new Date(6), false],
  [new Map([[1, 1]]), {}, false],
])('test of %o against %o passes: %s', (stored, value, passes) => {
  const run = () => apply([stored], check('/0', value));
  if (passes) expect(run()).toEqual([stored]);
  else expect(run).toThrow(`test '/0' expected`);
});

test('__proto__ and constructor are ordinary keys', () => {
  const added = apply({}, add('/__proto__', { admin: true }), add('/__proto__/root', true));
  expect(JSON.stringify(added)).toBe('{"__proto__":{"admin":true,"root":true}}');
  expect([added.admin, Object.getPrototypeOf(added)]).toEqual([undefined, Object.prototype]);
  expect(apply(added, move('/__proto__', '/constructor'))).toEqual({
    constructor: { admin: true, root: true },
  });
  for (const path of ['/__proto__/admin', '/constructor/prototype/admin']) {
    expect(() => apply({}, add(path, true))).toThrow('a key that exists');
  }
  expect({}.admin).toBeUndefined();
});

describe('sharing', () => {
  test('keeps what it does not touch, and the root if nothing changes', () => {
    const source = { a: { n: 1 }, b: { n: 2 }, c: [{}] };
    const patched = apply(source, replace('/a/n', 5), move('/c/0', '/d'));
    expect([patched.b === source.b, patched.d === source.c[0]]).toEqual([true, true]);
    expect(apply(source)).toBe(source);
    expect(
      apply(source, check('/a/n', 1), replace('/a/n', 1), add('/b/n', 2), move('/a', '/a')),
    ).toBe(source);
  });

  test('reads each container once to copy it, however many operations fall in it', () => {
    let copies = 0;
    const counting = (value) =>
      new Proxy(value, { ownKeys: (target) => (copies++, Reflect.ownKeys(target)) });
    const copiesFor = (count) => {
      copies = 0;
      const patch = Array.from({ length: count }, (_, n) => [
        add(`/by/k${n}`, n),
        add('/list/-', n),
      ]).flat();
      const patched = applyPatch(patch, counting({ by: counting({}), list: counting([]) }));
      expect(patched.list).toHaveLength(count);
      return copies;
    };
    expect(copiesFor(100)).toBe(copiesFor(1));
  });

  test('never writes into a value of the patch, or into both ends of a copy', () => {
    expect(apply({}, add('/a', { list: [] }), add('/a/list/-', 1))).toEqual({ a: { list: [1] } });
    const patch = [add('/a/b/x', 1), copy('/a', '/c'), add('/a/b/y', 2), add('/c/b/z', 3)];
    expect(apply({ a: { b: {} } }, ...patch)).toEqual({
      a: { b: { x: 1, y: 2 } },
      c: { b: { x: 1, z: 3 } },
    });
    expect(apply({}, add('/n', 1), copy('', '/self'), add('/m', 2))).toEqual({
      n: 1,
      self: { n: 1 },
      m: 2,
    });
  });

  test('a copy keeps its class and key order, and runs no setter', () => {
    class Gauge {
      first = 1;
      second = 2;
      set level(_) {
        throw new Error('The setter ran');
      }
    }
    const patched = apply(
      new Gauge(),
      check('', { first: 1, second: 2 }),
      replace('/first', 0),
      add('/level', 3),
    );
    expect(patched).toBeInstanceOf(Gauge);
    expect(Object.entries(patched)).toEqual([
      ['first', 0],
      ['second', 2],
      ['level', 3],
    ]);
  });

  test('works on a draft, and on data from another realm', () => {
    const patch = [check('', { list: [1] }), add('/list/-', 2)];
    expect(produce({ list: [1] }, (draft) => applyPatch(patch, draft))).toEqual({ list: [1, 2] });
    expect(JSON.stringify(applyPatch(patch, runInNewContext('({ list: [1] })')))).toBe(
      '{"list":[1,2]}',
    );
  });
});

describe('limits', () => {
  const nested = (depth, leaf) => Array.from({ length: depth }).reduce((inner) => [inner], leaf);

  test('depth does not overflow the stack', () => {
    const path = '/0'.repeat(100_000);
    const patch = [
      replace(path, 2),
      check('', nested(100_000, 2)),
      copy('/0', '/-'),
      check(`/1${path.slice(2)}`, 2),
    ];
    expect(applyPatch(patch, nested(100_000, 1))).toHaveLength(2);
    expect(
      thrownBy(() => applyPatch([check(path, 3)], nested(100_000, 1))).message.length,
    ).toBeLessThan(300);
  });

  test('a cycle is an error, in a value and in what is copied or tested', () => {
    const loop = { list: [] };
    loop.list.push(loop);
    for (const operation of [add('/b', loop), check('/a', loop), copy('/a', '/b')]) {
      expect(() => applyPatch([operation], { a: loop })).toThrow('data with no cycle');
    }
    expect(() => applyPatch([check('/a', { list: [{}] })], { a: loop })).toThrow('an equal Object');
  });

  test('a patch that doubles the document is refused once it has copied a million values', () => {
    const doubling = Array(200).fill(copy('', '/-'));
    expect(thrownBy(() => applyPatch(doubling, []))).toMatchObject({
      message: expect.stringContaining('copies at most 1000000 values'),
      position: 19,
    });
    expect(thrownBy(() => applyPatch(doubling, ['x'.repeat(1_000_000)])).position).toBe(4);
    expect(thrownBy(() => applyPatch(doubling, [{ ['x'.repeat(1_000_000)]: 1 }])).position).toBe(4);
  });

  test('a value that shares its parts is walked once', () => {
    const doubled = Array.from({ length: 100 }).reduce((inner) => [inner, inner], []);
    expect(applyPatch([add('/a', doubled)], {}).a === doubled).toBe(true);
  });
});
