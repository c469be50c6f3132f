import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY, itemsOf, lastOf, withLast, withoutFirst, withoutLast } from './deque.js';

const MOVES = {
  push: (deque, items, item) => [withLast(deque, item), [...items, item]],
  pop: (deque, items) => [withoutLast(deque), items.slice(0, -1)],
  shift: (deque, items) => [withoutFirst(deque), items.slice(1)],
};

test('agrees with an array, and leaves its older versions as they were', () => {
  const move = fc.constantFrom('push', 'push', 'push', 'pop', 'shift');
  forAll(fc.array(move, { maxLength: 60, size: 'max' }), (moves) => {
    const versions = [[EMPTY, []]];
    moves.forEach((name, item) => versions.push(MOVES[name](...versions.at(-1), item)));
    for (const [deque, items] of versions) {
      expect([itemsOf(deque), deque.length, lastOf(deque)]).toEqual([
        items,
        items.length,
        items.at(-1),
      ]);
    }
  });
});
