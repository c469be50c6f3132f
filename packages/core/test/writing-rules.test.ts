import { deepFreeze, thrownBy } from '@optics/testing';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { fromPath, iso, lens, optic, OpticError, traversal } from '../src/index.js';

const $ = optic();
const identity = (value) => value;

describe('1. the input is never mutated', () => {
  test('everything off the path keeps its identity', () => {
    const source = deepFreeze({ on: { n: 1, beside: {} }, off: [] });
    const result = $.focus('on.n').set(2, source);
    expect(result.on.n).toBe(2);
    expect(result.off).toBe(source.off);
    expect(result.on.beside).toBe(source.on.beside);
  });

  test("a class's setter is not run, as it could change shared state", () => {
    class Gauge {
      inner = { level: 1 };
      get level() {
        return this.inner.level;
      }
      set level(level) {
        this.inner.level = level;
      }
    }
    const gauge = new Gauge();
    expect($.prop('level').get(gauge)).toBe(1);
    expect($.prop('level').set(2, gauge).level).toBe(2);
    expect(gauge.level).toBe(1);
  });
});

describe('2. a write that changes nothing returns the same root', () => {
  const parts = $.reshape({ x: $.prop('a'), y: $.reshape({ z: $.prop('gone').orElse(0) }) });
  const copying = lens(
    (s) => s.k,
    (k, s) => ({ ...s, k }),
  );
  const mapping = traversal(identity, (change, list) => list.map(change));

  test.each([
    ['undefined over undefined', $.prop('k').set(undefined), { k: undefined }],
    ['NaN over NaN', $.prop('k').set(NaN), { k: NaN }],
    ['defined on a missing key', $.prop('v').defined().set('x'), {}],
    ['each on an array', $.each().modify(identity), [1, {}]],
    ['each on a record', $.each().modify(identity), { a: {} }],
    ['each on a Map', $.each().modify(identity), new Map([[1, undefined]])],
    ['each on a Set', $.each().modify(identity), new Set([{}])],
    ['pick', $.pick('a', 'gone').set({ a: 1 }), { a: 1, b: 2 }],
    ['reshape', parts.set({ x: 1, y: { z: 0 } }), { a: 1 }],
    ['deleting a missing entry', $.prop('m').orElse({}).entry('k').set(undefined), {}],
    ['an absent focus after orElse', $.prop('m').orElse({}).at('k').set(1), {}],
    ['an empty traversal after orElse', $.prop('m').orElse([]).each().set(1), {}],
    ['an absent focus after fromPath', fromPath(['a', 'b']).defined().set(1), {}],
    ["a user's lens", copying.set(1), { k: 1 }],
    [
      "a user's iso",
      iso(
        (s) => [s.k],
        ([k]) => ({ k }),
      )
        .at(0)
        .set(1),
      { k: 1 },
    ],
    ["a user's traversal", mapping.modify(identity), [1, 2]],
  ])('%s', (_, update, source) => {
    expect(update(deepFreeze(source))).toBe(source);
  });

  test('undefined where there was no key is a change', () => {
    for (const subject of [$.prop('k'), $.focus('k'), fromPath(['k']), $.pick('k').prop('k')]) {
      expect(Object.keys(subject.set(undefined, {}))).toEqual(['k']);
    }
  });

  test('-0 over 0 is a change', () => {
    expect($.prop('k').set(-0, { k: 0 }).k).toBe(-0);
    expect($.each().set(-0, [0])[0]).toBe(-0);
  });

  test('orElse builds missing parents, even for its own fallback', () => {
    const deep = $.prop('a').orElse({}).prop('b').orElse({ x: 0 }).prop('x');
    expect(deep.set(11, { a: null })).toEqual({ a: { b: { x: 11 } } });
    expect(deep.set(0, { a: null })).toEqual({ a: { b: { x: 0 } } });
  });
});

describe('3. a copy keeps what the original had', () => {
  test('classes, at every level', () => {
    class Shelf {
      box = new Box();
    }
    class Box extends Array {
      constructor(...args) {
        if (args.length) throw new Error('the constructor must not run');
        super();
        this.label = 'tools';
        this.push(new Tags([['a', 1]]));
      }
    }
    class Tags extends Map {
      owner = 'shed';
    }
    const result = $.focus('box[0]').at('a').set(2, deepFreeze(new Shelf()));
    expect(result).toBeInstanceOf(Shelf);
    expect(result.box).toBeInstanceOf(Box);
    expect(result.box[0]).toBeInstanceOf(Tags);
    expect([result.box.label, result.box[0].owner, result.box[0].get('a')]).toEqual([
      'tools',
      'shed',
      2,
    ]);
  });

  test('arrays stay arrays, with their holes', () => {
    expect($.focus('list.0').set('q', { list: ['p'] })).toStrictEqual({ list: ['q'] });
    expect($.prop('0').set('q', ['p'])).toStrictEqual(['q']);
    expect(Object.entries($.at(-1).set(5, [1, 2, 3]))).toEqual([
      ['0', 1],
      ['1', 2],
      ['2', 5],
    ]);
    const holey = Object.assign(new Array(4), { 0: 1, 2: 3 });
    expect(Object.keys($.each().set(0, holey))).toEqual(['0', '2']);
    expect($.each().set(0, holey)).toHaveLength(4);
  });

  test('a long frozen array, with its holes and its undefined', () => {
    const full = Object.freeze(Array.from({ length: 100 }, (_, n) => n));
    expect($.at(99).set(0, full)).toStrictEqual(full.with(99, 0));
    const sparse = Object.freeze(Object.assign(new Array(100), { 3: 1, 7: undefined }));
    expect(Object.entries($.at(3).set(2, sparse))).toEqual([
      ['3', 2],
      ['7', undefined],
    ]);
  });

  test('symbol keys and the order of keys, entries and members', () => {
    const mark = Symbol('mark');
    expect(Reflect.ownKeys($.prop('z').set(5, { z: 1, a: 1, [mark]: 2 }))).toEqual([
      'z',
      'a',
      mark,
    ]);
    expect([
      ...$.at('z').set(
        5,
        new Map([
          ['z', 1],
          ['a', 2],
        ]),
      ),
    ]).toEqual([
      ['z', 5],
      ['a', 2],
    ]);
    expect([...$.each().modify((n) => n + 1, new Set([2, 1, 3]))]).toEqual([3, 2, 4]);
  });

  test('what an array has beside its elements, through set and remove', () => {
    const mark = Symbol('mark');
    class Page extends Array {
      total = 5;
    }
    for (const update of [$.at(0).set(9), $.at(0).remove]) {
      expect(update(Object.assign([1, 2], { [mark]: 'kept' }))[mark]).toBe('kept');
      expect(update(Page.from([1, 2])).total).toBe(5);
    }
  });

  test('containers from another realm', () => {
    const source = runInNewContext('({ list: [new Map([[1, 2]])] })');
    expect($.focus('list[0][1]').set(3, source).list[0].get(1)).toBe(3);
  });

  test.each([
    ['Date', new Date(0)],
    ['RegExp', /a/],
    ['File', new File([], 'a.txt')],
    ['Function', () => 1],
    ['Error', new Error('a')],
    ['Promise', Promise.resolve()],
    ['Uint8Array', new Uint8Array(1)],
    ['WeakMap', new WeakMap()],
    ['Set', new Set()],
  ])('writing into a %s is an error, but replacing it is not', (name, value) => {
    for (const subject of [$.prop('x'), fromPath(['x']), $.entry('x'), $.pick('x').prop('x')]) {
      expect(() => subject.set(1, value)).toThrow(`found ${name}`);
    }
    expect($.prop('v').set(1, { v: value })).toEqual({ v: 1 });
  });

  test('a property of a Map or an array is not written', () => {
    expect(() => $.prop('size').set(3, new Map())).toThrow('found Map');
    for (const key of ['length', 'name', -1, 1.5, '01', Symbol('s')]) {
      expect(() => $.prop(key).set(9, [1])).toThrow('expected an index');
    }
  });
});

describe('4. no key is special', () => {
  test('an own __proto__ stays an own key', () => {
    const result = $.prop('a').set(2, JSON.parse('{"__proto__":{"x":1},"a":1}'));
    expect(Object.keys(result)).toEqual(['__proto__', 'a']);
    expect(result.x).toBeUndefined();
  });

  test.each(['__proto__', 'constructor', 'prototype', 'toString'])('%s', (key) => {
    const readers = [$.prop(key), $.focus(key), $.entry(key), $.at(key), fromPath([key])];
    for (const reader of readers) expect(reader.preview({})).toBeUndefined();
    expect(Object.keys($.pick(key).get({}))).toEqual([]);

    const shaped = $.reshape({ [key]: $.prop(key) }).prop(key);
    for (const writer of [$.prop(key), $.entry(key), fromPath([key]), shaped]) {
      const result = writer.set({ x: 1 }, {});
      expect(Object.entries(result)).toEqual([[key, { x: 1 }]]);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    }
    fromPath([key, 'x']).set(1, {});
    fromPath([key, 'prototype', 'x']).set(1, {});
    expect({}.x).toBeUndefined();
  });

  test('a key that only turns into __proto__ as text is refused', () => {
    const key = ['__proto__'];
    expect(() => $.prop(key)).toThrow('expected a key');
    for (const writer of [$.entry(key), fromPath([key])]) {
      expect(() => writer.set({ x: 1 }, {})).toThrow('expected a key');
    }
  });
});

describe('5. a failure says what, where and why', () => {
  test.each(['get', 'preview', 'tryGet', 'getAll', 'set', 'modify', 'remove'])(
    '%s',
    (operation) => {
      const args = operation === 'set' || operation === 'modify' ? [identity] : [];
      const error = thrownBy(() => $.focus('a.b.c')[operation](...args, { a: null }));
      expect(error).toBeInstanceOf(OpticError);
      expect({ ...error }).toEqual({
        name: 'OpticError',
        operation,
        at: ['a'],
        path: 'a.b.c',
        step: 'b',
        found: null,
      });
      expect(error.message).toBe(`${operation} 'a.b.c': step 2 'b' expected an object, found null`);
    },
  );

  test('below a traversal, and inside a reshape', () => {
    expect(() => $.focus('[*].n').set(1, [{}, 'two'])).toThrow(
      `set '[*].n': step 2 'n' expected an object, found "two"`,
    );
    expect(() =>
      $.prop('a')
        .reshape({ x: $.focus('b.c') })
        .get({ a: { b: 4 } }),
    ).toThrow(`get 'a[reshape(Object)]': step 2 '[reshape(Object)]' expected an object, found 4`);
  });

  test("an error from the user's function passes untouched", () => {
    const inner = () => $.prop('x').get(null);
    expect(thrownBy(() => $.focus('a[*]').modify(inner, { a: [1] })).path).toBe('x');
    for (const thrown of [new RangeError('mine'), new OpticError('mine'), { n: true }, undefined]) {
      const fail = () => {
        throw thrown;
      };
      expect(thrownBy(() => $.prop('a').modify(fail, {}))).toBe(thrown);
    }
  });

  test.each([
    [() => $.focus('a[*]').get({}), `get 'a[*]': step 2 '[*]' has no get`],
    [() => $.each().tryGet([]), 'has no tryGet'],
    [() => $.to(identity).set(1, {}), 'has no set'],
    [() => $.prop('a').reverseGet(1), 'has no reverseGet'],
    [() => $.prop(undefined), 'prop expected a key, found undefined'],
    [() => $.when('yes'), 'when expected a function, found "yes"'],
    [() => $.prop('a').modify(5), 'modify expected a function, found 5'],
    [() => $.compose({ get: identity }), 'compose expected an optic, found Object'],
    [() => $.reshape({ x: $.at(0) }), 'reshape expected a Lens, found [0]'],
    [() => $.reshape(), 'reshape expected an object, found undefined'],
    [() => $.each().getAll(7), 'expected an array, record, Map or Set, found 7'],
    [() => $.at(0).preview('text'), 'expected an array, record or Map, found "text"'],
  ])('misuse %#', (run, message) => {
    expect(run).toThrow(OpticError);
    expect(run).toThrow(message);
  });
});

describe('6. limits refuse at once', () => {
  test('1,000 steps work, and more are refused', () => {
    let source = 1;
    for (let level = 0; level < 1000; level++) source = [source];
    const deepest = $.focus('[*]'.repeat(1000));
    expect(deepest.getAll(deepest.set(2, source))).toEqual([2]);
    expect(() => deepest.each()).toThrow('at most 1000 steps');
    expect(() => $.focus('.a'.repeat(5e6))).toThrow('at most 1000 steps');
    expect(() => fromPath(new Array(1e9))).toThrow('at most 1000 keys');
  });

  test.each([
    ['records', (inner) => ({ inner })],
    ['Maps', (inner) => new Map([['inner', inner]])],
    ['Sets', (inner) => new Set([inner])],
  ])('1,000 searches of %s fit the stack', (_, wrap) => {
    const source = Array.from({ length: 1000 }).reduce(wrap, 1);
    for (const search of [$.each(), $.filter(Boolean), $.find(Boolean)]) {
      const deepest = Array.from({ length: 1000 }).reduce((made) => made.compose(search), $);
      expect(deepest.getAll(deepest.set(2, source))).toEqual([2]);
    }
  });

  test('an array is written at most 10,000 past its end', () => {
    expect(fromPath([10_001]).set('x', [0])).toHaveLength(10_002);
    expect(() => fromPath([10_002]).set('x', [0])).toThrow('at most 10000 past the end');
    expect(() => $.prop('4000000000').set('x', [])).toThrow('at most 10000 past the end');
  });
});
