import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromPath, locate, optic } from '../index.js';
import { getByKeys, locateKeys, parseKeys, printKeys, setByKeys } from './index.js';

/** The result, or the message of the error. */
function outcomeOf(run) {
  try {
    return { result: run() };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

test('it reads, writes, prints and refuses as fromPath does', () => {
  const key = fc.constantFrom('a', 'b', '0', 'x.y', '__proto__', 'length', 0, 1, 1e6);
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      fc.constantFrom(1, 'text', null, undefined, new Date(0)),
      fc.array(tie('data'), { maxLength: 2 }),
      fc.record({ a: tie('data') }),
      tie('data').map((value) => new Map([['b', value]])),
    ),
  }));
  forAll(
    fc.tuple(fc.array(key, { maxLength: 3 }), data),
    ([keys, source]) => {
      deepFreeze(source);
      const ours = [
        () => getByKeys(keys, source),
        () => setByKeys(keys, 7, source),
        () => printKeys(keys),
      ];
      const theirs = [
        () => fromPath(keys).get(source),
        () => fromPath(keys).set(7, source),
        () => String(fromPath(keys)),
      ];
      expect(ours.map(outcomeOf)).toEqual(theirs.map(outcomeOf));
    },
    2000,
  );
});

test('it parses and refuses as focus does', () => {
  const pieces = fc.constantFrom(...'ab01.?', '[0]', '[-1]', '[*]', '["0"]', '[');
  forAll(
    fc.string({ unit: pieces, maxLength: 5 }),
    (text) => {
      expect(outcomeOf(() => parseKeys(text))).toEqual(outcomeOf(() => optic().focus(text).path));
    },
    2000,
  );
});

test('a path that is too long is refused, not cut short', () => {
  expect(() => parseKeys('.a'.repeat(1500))).toThrow('at most 1000');
});

test('locateKeys agrees with locate, and goes on through missing parents', () => {
  const source = { rows: [{ id: 1 }, { id: 2, home: null }] };
  const row = optic().prop('rows').findBy('id', 2);
  expect(locateKeys(row, source)).toEqual(locate(row, source)[0][0]);
  expect(locateKeys(row.reshape({ at: optic().prop('home') }), source, ['at', 'town'])).toEqual([
    'rows',
    1,
    'home',
    'town',
  ]);
  expect(locateKeys(row, { rows: [] })).toBeUndefined();
  expect(() => locateKeys(optic().each(), [])).toThrow('expected an optic with one focus at most');
});

test('a key that no container can have is refused', () => {
  expect(() => setByKeys([null], 1, {})).toThrow('expected a key, found null');
});
