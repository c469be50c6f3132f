import { deepFreeze } from '@optics/testing';
import { describe, expect, test, vi } from 'vitest';
import { locate, optic } from '../index.js';

const $ = optic();
const even = (n) => n % 2 === 0;

describe('keys', () => {
  test('prop takes its key literally', () => {
    const mark = Symbol('mark');
    expect($.prop('a.b').set(2, { 'a.b': 1 })).toEqual({ 'a.b': 2 });
    expect($.prop(mark).get({ [mark]: 1 })).toBe(1);
    expect($.prop('').get({ '': 1 })).toBe(1);
    expect($.prop('size').get(new Set([1]))).toBe(1);
  });

  test.each([3, -4, 0.5, NaN, 'length'])('at(%s) is absent from three elements', (index) => {
    const list = [1, 2, 3];
    expect($.at(index).tryGet(list).ok).toBe(false);
    expect($.at(index).set(9, list)).toBe(list);
  });

  test('at finds a stored undefined, and keys of any type in a Map', () => {
    const key = {};
    expect($.at('k').tryGet({ k: undefined })).toEqual({ ok: true, value: undefined });
    expect(
      $.at(key)
        .set(2, new Map([[key, 1]]))
        .get(key),
    ).toBe(2);
    expect($.at(-1).preview(new Map([[-1, 'below']]))).toBe('below');
  });

  test('entry inserts and deletes', () => {
    expect($.entry('k').set(1, {})).toEqual({ k: 1 });
    expect($.entry('k').set(undefined, { k: 1 })).toStrictEqual({});
    expect($.entry('k').set(undefined, { k: undefined })).toStrictEqual({});
    expect([...$.entry(2).set('b', new Map([[1, 'a']]))]).toEqual([
      [1, 'a'],
      [2, 'b'],
    ]);
    expect($.entry(1).set(undefined, new Map([[1, 'a']])).size).toBe(0);
  });

  test('atOrElse reads its fallback out of range, and writes nothing there', () => {
    const list = [1, 2];
    expect([0, -1, 5].map((index) => $.atOrElse(index, 0).get(list))).toEqual([1, 2, 0]);
    expect($.atOrElse(-1, 0).set(9, list)).toEqual([1, 9]);
    expect($.atOrElse(5, 0).set(9, list)).toBe(list);
  });
});

describe('tests', () => {
  test('defined and orElse pass other falsy values', () => {
    expect($.each().defined().getAll([0, '', false, null, undefined])).toEqual([0, '', false]);
    expect($.each().orElse(1).getAll([0, null, undefined])).toEqual([0, 1, 1]);
  });

  test('narrow checks a key, on objects only', () => {
    const mixed = [{ is: 'ring' }, { is: 'rod' }, {}, null, 'ring'];
    expect($.each().narrow('is', 'ring').getAll(mixed)).toEqual([{ is: 'ring' }]);
    expect($.each().narrow('is', undefined).getAll(mixed)).toEqual([{}]);
    expect($.each().narrow('constructor', Object).getAll(mixed)).toEqual([]);
  });
});

describe('searches', () => {
  test('find stops at the first match, even a falsy one', () => {
    const test = vi.fn(even);
    expect($.find(test).set(9, [1, 0, 2])).toEqual([1, 9, 2]);
    expect(test).toHaveBeenCalledTimes(2);
    expect($.find(even).tryGet([1, 0, 2])).toEqual({ ok: true, value: 0 });
  });

  test('preview stops at the first focus', () => {
    expect($.focus('[*][*]').preview([[], [undefined], 'never looked at'])).toBeUndefined();
  });

  test('a test gets the key too', () => {
    expect($.filter((_, key) => key !== 'a').getAll({ a: 1, b: 2 })).toEqual([2]);
  });
});

describe('pick and reshape', () => {
  test('pick writes only its keys, and deletes one that the new value lacks', () => {
    expect($.pick('a', 'b').set({ a: 5, c: 9 }, { a: 1, b: 2, c: 3 })).toStrictEqual({
      a: 5,
      c: 3,
    });
  });

  test('a write to one part leaves the others alone', () => {
    const view = $.reshape({
      n: $.focus('deep.n'),
      same: $.focus('deep.n'),
      m: $.prop('m').orElse(0),
    });
    expect(view.get({ deep: { n: 1 } })).toEqual({ n: 1, same: 1, m: 0 });
    expect(view.prop('n').set(2, { deep: { n: 1 } })).toStrictEqual({ deep: { n: 2 } });
  });
});

describe('remove', () => {
  test.each([
    [$.at(0), [1], []],
    [$.at(-2), [1, 2, 3], [1, 3]],
    [$.filter(even), { a: 1, b: 2 }, { a: 1 }],
    [$.filter(even), [2, 4, 5, 6], [5]],
    [$.each(), new Set([1, 2]), new Set()],
    [
      $.each().when(even),
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      new Map([['a', 1]]),
    ],
    [$.findBy('id', 2), [{ id: 1 }, { id: 2 }], [{ id: 1 }]],
    [$.focus('[*].note?'), [{ note: 'a' }, { note: null }], [{}, { note: null }]],
    [$.entry('k'), { k: undefined }, {}],
  ])('%s', (subject, source, expected) => {
    expect(subject.remove(deepFreeze(source))).toStrictEqual(expected);
  });

  test('is an error where nothing was selected', () => {
    for (const subject of [$, $.defined(), $.prop('a').orElse(1), $.pick('a'), $.atOrElse(0, 1)]) {
      expect(() => subject.remove({})).toThrow('has no remove');
    }
  });
});

test('a field of reshape may have a symbol as its name', () => {
  const mark = Symbol('mark');
  const shaped = $.reshape({ [mark]: $.prop('a') });
  expect(shaped.get({ a: 1 })[mark]).toBe(1);
  expect(shaped.prop(mark).set(2, { a: 1 })).toEqual({ a: 2 });
  expect(locate(shaped.prop(mark), { a: 1 })).toEqual([[['a'], 1]]);
  expect(() => shaped.toJSON()).toThrow('expected JSON, found Symbol(mark)');
});

test.each(['id', 'code'])(
  'findBy(%j) compares as Object.is does, among rows of any type',
  (key) => {
    const rows = [null, 'text', 7, { [key]: -0 }, { [key]: 0 }, { [key]: NaN }, { [key]: '0' }, {}];
    const indexOf = (wanted) => locate($.findBy(key, wanted), rows)[0]?.[0][0];
    expect([-0, 0, NaN, '0', undefined, 1].map(indexOf)).toEqual([3, 4, 5, 6, 7, undefined]);
  },
);

test('findBy finds no property of text, and none that every object inherits', () => {
  expect($.findBy('length', 2).preview(['ab', [1, 2]])).toEqual([1, 2]);
  expect($.findBy('constructor', Object).tryGet([{}]).ok).toBe(false);
  expect($.findBy('constructor', undefined).preview([{ n: 1 }])).toEqual({ n: 1 });
});
