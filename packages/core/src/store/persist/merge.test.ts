import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { sharing } from '../sharing.js';
import { merge } from './merge.js';

const rows = (text) => [...text].map((id) => ({ id }));

function merged(base, mine, theirs) {
  const onConflict = vi.fn();
  const value = merge(deepFreeze(base), sharing(base, mine), sharing(base, theirs), onConflict);
  return [value, onConflict.mock.calls.length > 0];
}

test.each([
  ['', 'x', 'ab', 'abx'],
  ['ab', 'xab', 'aby', 'xaby'],
  ['abc', 'ac', 'abcd', 'acd'],
  ['abc', 'cba', 'abcd', 'cbad'],
  ['abc', 'axbc', 'cba', 'cxba'],
  ['abc', 'bc', 'ab', 'b'],
])('rows by id: %j became %j here and %j there', (base, mine, theirs, result) => {
  expect(merged(rows(base), rows(mine), rows(theirs))).toEqual([rows(result), false]);
});

test.each([
  ['other keys', { a: 0, b: 0 }, { a: 1, b: 0 }, { a: 0 }, { a: 1 }, false],
  ['the same change', { a: [0] }, { a: [1] }, { a: [1] }, { a: [1] }, false],
  ['two changes of one value', 0, 1, 2, 1, true],
  ['an addition to a list without ids', [], ['x'], ['a', 'b'], ['a', 'b', 'x'], false],
  ['two edits of a list without ids', [0, 0], [1, 0], [0, 1], [1, 0], true],
  ['an edit of a row that has gone', [{ id: 1 }], [{ id: 1, n: 1 }], [], [{ id: 1, n: 1 }], true],
  ['the removal of an edited row', [{ id: 1 }], [], [{ id: 1, n: 1 }], [], true],
])('%s', (_, base, mine, theirs, result, hasConflict) => {
  expect(merged(base, mine, theirs)).toEqual([result, hasConflict]);
});

test('sharing gives an equal value, and the old one if that is equal', () => {
  const json = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));
  forAll(fc.tuple(json, json), ([old, fresh]) => {
    expect(JSON.stringify(sharing(old, fresh))).toBe(JSON.stringify(fresh));
    expect(sharing(old, structuredClone(old))).toBe(old);
  });
});

test('__proto__ is an ordinary key', () => {
  const theirs = JSON.parse('{"__proto__":{"isAdmin":true}}');
  const [value] = merged({}, { a: 1 }, theirs);
  expect([value.isAdmin, Object.keys(value)]).toEqual([undefined, ['__proto__', 'a']]);
});

test('Sets and Maps take the changes of both sides', () => {
  const side = (letters, counts) => ({
    tags: new Set(letters),
    counts: new Map(Object.entries(counts)),
  });
  const conflicts = [];
  expect(
    merge(
      side('abc', { a: 1, b: 1 }),
      side('bcx', { a: 2, b: 1 }),
      side('aby', { a: 1, c: 3 }),
      () => conflicts.push(1),
    ),
  ).toEqual(side('bxy', { a: 2, c: 3 }));
  expect(conflicts).toEqual([]);
});

test('keys in another order are no change, so a row that this side removed stays away', () => {
  const conflicts = [];
  expect(merge([{ n: 0, id: 1 }], [], [{ id: 1, n: 0 }], () => conflicts.push(1))).toEqual([]);
  expect(conflicts).toEqual([]);
});
