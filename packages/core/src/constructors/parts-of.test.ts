import { deepFreeze } from '@optics/testing';
import { expect, test, vi } from 'vitest';
import {
  descendants,
  keys,
  locate,
  optic,
  opticFromJSON,
  partsOf,
  together,
  traversal,
} from '../index.js';
import { lay } from '../store/index.js';

const $ = optic();
const ascending = (a, b) => a - b;
const scores = partsOf($.focus('[*].score'));

test('sorts the foci and leaves the rest in place, also if the sort is in place', () => {
  const source = deepFreeze([
    { id: 'a', score: 3 },
    { id: 'b', score: 2 },
    { id: 'c', score: 1 },
  ]);
  const sorted = scores.modify((all) => all.sort(ascending), source);
  expect(sorted).toEqual([
    { id: 'a', score: 1 },
    { id: 'b', score: 2 },
    { id: 'c', score: 3 },
  ]);
  expect(sorted[1]).toBe(source[1]);
  expect(scores.modify((all) => all.sort(ascending), sorted)).toBe(sorted);
});

test('refuses another length, and what is no array', () => {
  const source = [{ score: 1 }, { score: 2 }];
  expect(() => scores.set([1], source)).toThrow(
    'expected an array of length 2, one value for each focus, found 1',
  );
  expect(() => scores.set([1, 2, 3], source)).toThrow('found 3');
  expect(() => scores.modify((all) => (all.pop(), all), source)).toThrow('found 1');
  expect(() => scores.at(0).remove(source)).toThrow('found 1');
  expect(() => scores.set('12', source)).toThrow('expected an array, found "12"');
});

test('swaps two rows that searches find', () => {
  const pair = partsOf(together($.findBy('id', 1), $.findBy('id', 3)));
  const swapped = pair.modify((rows) => rows.reverse(), [{ id: 1 }, { id: 2 }, { id: 3 }]);
  expect(swapped).toEqual([{ id: 3 }, { id: 2 }, { id: 1 }]);
});

test('through descendants, the array is in the order of a read', () => {
  const node = (n, ...kids) => ({ n, kids });
  const numbers = descendants($.focus('kids[*]')).prop('n');
  const source = deepFreeze(node(4, node(3, node(2)), node(1)));
  const names = partsOf(
    descendants($.each().when((value) => typeof value === 'object')).compose(keys()),
  );
  expect(names.set(['x', 'y', 'z'], { a: { c: 1 }, b: 2 })).toEqual({ x: { z: 1 }, y: 2 });
  for (const subject of [partsOf(numbers), partsOf(together(numbers))]) {
    expect(subject.get(source)).toEqual([4, 3, 2, 1]);
    expect(subject.set([1, 2, 3, 4], source)).toEqual(node(1, node(2, node(3)), node(4)));
  }
});

test('refuses a write in which one focus does away with another', () => {
  const overlapping = partsOf(together($.prop('list'), $.focus('list[*]')));
  expect(() => overlapping.set([[], 5], { list: [1] })).toThrow('must not overlap');
  const twice = partsOf(together($.prop('a'), $.prop('a')));
  expect(() => twice.set([2, 3], { a: 1 })).toThrow('must not overlap');
});

test('writes only what changed, so it fills in no fallback', () => {
  const counts = partsOf($.each().prop('n').orElse(0));
  expect(counts.set([0, 5], [{}, {}])).toStrictEqual([{}, { n: 5 }]);
  const source = [{ a: 1 }];
  expect(partsOf($.each().pick('a')).modify((all) => all, source)).toBe(source);
});

test('its elements have the paths of the foci', () => {
  expect(locate(scores.at(-1), [{ score: 1 }, { score: 2 }])).toEqual([[[1, 'score'], 2]]);
});

test('is a getter for an optic that only reads', () => {
  const lengths = partsOf($.each().to((text) => text.length));
  expect(lengths.get(['ab'])).toEqual([2]);
  expect(() => lengths.set([1], ['ab'])).toThrow('has no set');
  expect(() => partsOf('[*]')).toThrow('partsOf expected an optic that reads');
});

test('prints and saves', () => {
  expect(String(scores)).toBe('[partsOf([*].score)]');
  expect(opticFromJSON(JSON.stringify(scores), 'Lens').get([{ score: 1 }])).toEqual([1]);
});

test('in a store it is one focus, which changes only when a part does', () => {
  const store = lay([
    { id: 'a', score: 2 },
    { id: 'b', score: 1 },
  ]);
  const focus = store.focus(scores);
  expect(store.focus(partsOf($.focus('[*].score')))).toBe(focus);
  const listener = vi.fn();
  focus.reflect(listener);
  store.focus('[0].id').set('z');
  focus.update((all) => all.sort(ascending));
  expect(listener.mock.calls).toEqual([[[1, 2]]]);

  const words = traversal(
    (text) => text.split(' '),
    (change, text) => text.split(' ').map(change).join(' '),
  );
  expect(lay('low tide').focus(partsOf(words)).get()).toEqual(['low', 'tide']);
});
