import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import {
  descendants,
  keys,
  lens,
  locate,
  modifyAsync,
  modifyWithPath,
  optic,
  opticFromJSON,
  partsOf,
  setter,
  together,
  traversal,
} from '../index.js';

const $ = optic();
const next = (n) => n + 1;
const isEven = (n) => n % 2 === 0;

test('reads and writes from left to right', () => {
  const subject = together($.prop('to'), $.focus('via[*]'), $.focus('from?'));
  const source = deepFreeze({ from: null, via: [1, 2], to: 3 });
  const seen = [];
  expect(subject.modify((n) => seen.push(n), source)).toEqual({ from: null, via: [2, 3], to: 1 });
  expect(seen).toEqual(subject.getAll(source));
  expect(locate(subject, source).map(([path]) => path)).toEqual([['to'], ['via', 0], ['via', 1]]);
});

test('with no optics it has no foci, and preview stops at the first', () => {
  expect(together().getAll({})).toEqual([]);
  expect(together($.prop('a'), $.focus('b.c')).preview({ a: 1 })).toBe(1);
});

test('a write does not move a value from one branch into the next', async () => {
  const both = together(
    $.filter(isEven),
    $.filter((n) => !isEven(n)),
  );
  expect(both.modify(next, [1, 2])).toEqual([2, 3]);
  expect(await modifyAsync(both, next, [1, 2])).toEqual([2, 3]);
  expect(modifyWithPath(together(both), next, [1, 2])).toEqual([2, 3]);

  const state = (name) => $.each().narrow('state', name).prop('state');
  const flip = together(state('on'), state('off')).modify((now) => (now === 'on' ? 'off' : 'on'));
  expect(flip([{ state: 'on' }, { state: 'off' }])).toEqual([{ state: 'off' }, { state: 'on' }]);

  const ids = together($.findBy('id', 1), together($.findBy('id', 2))).prop('id');
  expect(ids.modify(next, [{ id: 1 }, { id: 2 }])).toEqual([{ id: 2 }, { id: 3 }]);
});

test('nor does it through descendants, partsOf or a traversal of your own', () => {
  const open = descendants($.focus('kids[*]').when((kid) => !kid.done)).when((node) => !node.done);
  const task = (done, ...kids) => ({ done, seen: done, kids });
  expect(
    together(open.prop('done'), open.prop('seen')).set(true, task(false, task(false))),
  ).toEqual(task(true, task(true)));

  const numbers = (test) => partsOf($.filter(test));
  const both = together(
    numbers(isEven),
    numbers((n) => !isEven(n)),
  );
  expect(both.modify((all) => all.map(next), [1, 2])).toEqual([2, 3]);

  const own = traversal(
    (list) => list,
    (change, list) => list.map(change),
  );
  expect(
    together(
      own.when((n) => n === 1),
      own.when((n) => n === 2),
    ).modify(next, [1, 2]),
  ).toEqual([2, 3]);
});

test('keys are renamed last, or the write is refused', () => {
  const upper = (text) => text.toUpperCase();
  expect(together($.each(), keys()).modify(upper, { a: 'b' })).toEqual({ A: 'B' });
  expect(
    together($.prop('x').compose(keys()), $.prop('y')).modify(upper, { x: { a: 1 }, y: 'b' }),
  ).toEqual({ x: { A: 1 }, y: 'B' });
  for (const later of [$.each(), $.prop('a'), $.at('a'), keys()]) {
    expect(() => together(keys(), later).modify(upper, { a: 'b' })).toThrow('put that one last');
  }
});

test('modifyAsync refuses foci that overlap, since its calls cannot see one another', async () => {
  const grow = (value) => (Array.isArray(value) ? [...value, 0] : value + 1);
  await expect(modifyAsync(together($.each(), $), grow, [1])).rejects.toThrow('must not overlap');
  const halves = together($.pick('a'), $.pick('b'));
  expect(await modifyAsync(halves, () => ({ a: 1, b: 2 }), { a: 0, b: 0 })).toEqual({ a: 1, b: 2 });
});

test('the members of a Set are followed, and never lost to a merge half way', () => {
  const is = (n) => $.filter((member) => member === n);
  expect(together(is(2), is(1)).modify(next, new Set([1, 2]))).toEqual(new Set([2, 3]));
  expect(() => together(is(1), is(2)).modify(next, new Set([1, 2]))).toThrow('has merged members');
  const ones = $.filter(({ x }) => x === 1);
  expect(together(ones.prop('x'), ones.prop('y')).modify(next, new Set([{ x: 1, y: 1 }]))).toEqual(
    new Set([{ x: 2, y: 2 }]),
  );
  const both = together($.focus('[*].x'), $.focus('[*].y'));
  expect(both.modify(next, new Set([{ x: 1, y: 5 }]))).toEqual(new Set([{ x: 2, y: 6 }]));
});

test('a place that two branches share is written twice', () => {
  expect(together($.prop('a'), $.prop('a')).modify(next, { a: 0 })).toEqual({ a: 2 });
});

test('lenses of your own on one value keep each other’s writes', () => {
  const digit = (unit) =>
    lens(
      (n) => Math.floor(n / unit) % 10,
      (value, n) => n + (value - (Math.floor(n / unit) % 10)) * unit,
    );
  expect(together(digit(1), digit(10)).modify(next, 35)).toBe(46);
});

test('remove takes all the foci at once', () => {
  expect(together($.at(0), $.at('1'), $.at(0)).remove(['a', 'b', 'c'])).toEqual(['c']);
  expect(together($.at(0), $.focus('[1].x')).remove([{ x: 0 }, { x: 1 }, { x: 2 }])).toEqual([
    {},
    { x: 2 },
  ]);
  expect(together($.prop('a'), $.focus('a.b')).remove({ a: { b: 1 }, c: 2 })).toEqual({ c: 2 });
  expect(
    together($.each())
      .when(isEven)
      .remove(new Set([1, 2])),
  ).toEqual(new Set([1]));
  const source = { a: {} };
  expect(together($.focus('a.b'), $.entry('c')).remove(source)).toBe(source);
});

test('has no remove unless every branch only selects and tests', () => {
  for (const branch of [$, $.prop('a').orElse({}).prop('b'), descendants($.each()), keys()]) {
    expect(() => together($.prop('c'), branch).remove({})).toThrow('has no remove');
  }
});

test('only reads if one of its optics does, and refuses what cannot read', () => {
  const subject = together(
    $.prop('a'),
    $.to(() => 2),
  );
  expect(subject.getAll({ a: 1 })).toEqual([1, 2]);
  expect(() => subject.set(0, {})).toThrow('has no set');
  expect(() => together(setter(next))).toThrow('together expected optics that read');
  expect(() => together([$])).toThrow('together expected optics that read, found Array');
});

test('prints and saves', () => {
  const subject = $.prop('trip').compose(together($.prop('to'), $.focus('via[*]')));
  expect(String(subject)).toBe('trip[together(to, via[*])]');
  expect(subject.path).toBeUndefined();
  expect(opticFromJSON(JSON.stringify(subject)).getAll({ trip: { to: 1, via: [2] } })).toEqual([
    1, 2,
  ]);
  expect(() => together($.when(isEven)).toJSON()).toThrow('expected JSON');
});

test('the longest saved optic fits the stack, and a longer run of branches is refused', () => {
  const saved = (steps) => ({ type: 'optic', version: 1, steps });
  const run = (count, branch) => saved(Array(count).fill(['together', saved(branch)]));
  const longest = opticFromJSON(run(500, [['defined']]));
  expect([longest.getAll(1), longest.set(2, 1), modifyWithPath(longest, next, 1)]).toEqual([
    [1],
    2,
    2,
  ]);
  expect(() => opticFromJSON(run(400, Array(400).fill(['defined'])))).toThrow('at most 1000 steps');
  expect(() => opticFromJSON(saved([['together', 'a']]))).toThrow('an object with type "optic"');
});
