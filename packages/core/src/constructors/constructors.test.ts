import { deepFreeze } from '@optics/testing';
import { describe, expect, test, vi } from 'vitest';
import * as core from '../index.js';

const { err, fallibleIso, fold, fromPath, getter, lensesFor, ok, optic, prism, setter, traversal } =
  core;
const $ = optic();

describe('prism', () => {
  const head = prism(
    (list) => (list.length ? ok(list[0]) : err('empty')),
    (first, list) => [first, ...list.slice(1)],
  );

  test('set calls the setter of an absent focus only at the end', () => {
    const source = deepFreeze({ list: [] });
    expect($.prop('list').compose(head).set('a', source)).toEqual({ list: ['a'] });
    expect($.prop('list').compose(head.mapError(String)).set('a', source)).toEqual({ list: ['a'] });
    expect(
      $.prop('list')
        .compose(head)
        .modify(() => 'a', source),
    ).toBe(source);
    expect($.prop('list').compose(head).prop('x').set('a', source)).toBe(source);
    expect($.focus('gone?').compose(head).set('a', source)).toBe(source);
  });

  test('an insert that the setter declines changes nothing', () => {
    const source = {};
    const declining = prism(
      () => err('no'),
      (_, whole) => whole,
    );
    expect($.prop('a').compose(declining).set(1, source)).toBe(source);
  });

  test('tryGet runs the getter once, and gives its error', () => {
    const read = vi.fn(() => err('no'));
    expect(prism(read, () => 0).tryGet(1)).toEqual(err('no'));
    expect(read).toHaveBeenCalledOnce();
  });

  test('a getter that forgets ok and err is told so', () => {
    expect(() =>
      prism(
        (s) => s,
        () => 0,
      ).preview(5),
    ).toThrow('return ok(value) or err(error), found 5');
  });
});

describe('fallibleIso', () => {
  const digit = fallibleIso(
    (text) => (/^\d$/.test(text) ? ok(Number(text)) : err('no digit')),
    (n) => (n < 10 ? ok(String(n)) : err('too large')),
  );

  test('set overwrites what it cannot read, and modify does not', () => {
    expect(digit.set(4, 'x')).toBe('4');
    expect(digit.modify((n) => n + 1, 'x')).toBe('x');
  });

  test('a failing reverse throws in a write, and is a result in tryReverseGet', () => {
    expect(() => $.prop('d').compose(digit).set(12, { d: '1' })).toThrow(
      /^set 'd.*step 2.*"too large"\), found 12/,
    );
    expect(() => digit.reverseGet(12)).toThrow(/^reverseGet.*too large/);
    expect(digit.mapError(() => 'mapped').tryReverseGet(12)).toEqual(err('too large'));
  });
});

test('a traversal composes on both sides', () => {
  const ends = traversal(
    ({ from, to }) => [from, to],
    (change, { from, to }) => ({ from: change(from), to: change(to) }),
  );
  const xs = $.each().compose(ends).focus('x?');
  const source = deepFreeze([
    { from: { x: 1 }, to: {} },
    { from: {}, to: {} },
  ]);
  const moved = xs.modify((x) => x + 1, source);
  expect(xs.getAll(moved)).toEqual([2]);
  expect(moved[0].to).toBe(source[0].to);
  expect(moved[1]).toBe(source[1]);
});

test('a fold takes any iterable, and preview stops early', () => {
  const counting = fold(function* (from) {
    for (;;) yield from++;
  });
  expect(counting.when((n) => n > 3).preview(1)).toBe(4);
  expect(() => fold(() => 5).getAll(1)).toThrow('return an iterable, found 5');
});

test('a setter only sets, and comes last', () => {
  const stamp = setter((at, whole) => ({ ...whole, at }));
  expect($.each().compose(stamp).set(1, [{}])).toEqual([{ at: 1 }]);
  for (const operation of ['get', 'preview', 'tryGet', 'getAll', 'modify', 'remove']) {
    expect(() => stamp[operation]({})).toThrow(`has no ${operation}`);
  }
  expect(() => stamp.prop('a')).toThrow('compose expected no Setter');
  expect(() => getter(String).compose(stamp).set(1, {})).toThrow('has no set');
});

test.each([
  'lens',
  'prism',
  'iso',
  'fallibleIso',
  'traversal',
  'getter',
  'partialGetter',
  'fold',
  'setter',
])('%s refuses what is no function', (name) => {
  expect(() => core[name]('a', 'b')).toThrow(`${name} expected a function, found "a"`);
});

test('lensesFor gives the same lens each time', () => {
  const fields = lensesFor();
  expect(fields.depth.set(2, { depth: 1 })).toEqual({ depth: 2 });
  expect(fields.depth).toBe(fields.depth);
});

describe('fromPath', () => {
  test('reads through missing parents, and creates them', () => {
    const subject = fromPath(['a', 1, '0']);
    for (const source of [undefined, {}, { a: null }]) {
      expect(subject.get(source)).toBeUndefined();
      expect(subject.set('x', source)).toEqual({ a: [undefined, { 0: 'x' }] });
    }
    expect(subject.path).toEqual(['a', 1, '0']);
    expect(String(subject)).toBe('a[1]["0"]');
  });

  test('keeps the containers that it finds', () => {
    const key = {};
    expect(fromPath(['0']).set('x', ['p'])).toStrictEqual(['x']);
    expect(fromPath([0]).set('x', {})).toStrictEqual({ 0: 'x' });
    expect(fromPath([key, 'a']).set(1, new Map()).get(key)).toEqual({ a: 1 });
  });

  test('never overwrites a value to make room for a parent', () => {
    expect(fromPath(['a', 'b']).get({ a: 5 })).toBeUndefined();
    expect(() => fromPath(['a', 'b']).set(1, { a: 5 })).toThrow(
      `step 2 'b' expected an object it can copy, found 5`,
    );
  });

  test('refuses bad keys', () => {
    expect(() => fromPath('a.b')).toThrow('fromPath expected an array of keys');
    expect(() => fromPath(['a', undefined])).toThrow('fromPath expected a key, found undefined');
  });
});
