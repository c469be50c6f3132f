import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import * as R from 'ramda';
import { expect, test } from 'vitest';
import { fromPath, optic } from '../../index.js';
import { fromRamda, toRamda } from './index.js';

// A path into JSON, made by wrapping a leaf.
const cases = fc
  .tuple(
    fc.array(fc.constantFrom('a', 'b', 0, 1), { minLength: 1, maxLength: 4 }),
    fc.jsonValue(),
    fc.nat(),
  )
  .map(([path, beside, leaf]) => ({
    path,
    data: deepFreeze(
      path.reduceRight(
        (inner, key) =>
          typeof key === 'number'
            ? R.update(key, inner, [beside, beside])
            : { c: beside, [key]: inner },
        leaf,
      ),
    ),
  }));

test('both directions agree with Ramda, alone and composed with its lenses', () => {
  forAll(cases, ({ path, data }) => {
    const theirs = R.lensPath(path);
    const [first, rest] = R.splitAt(1, path);
    const asRamda = [
      toRamda(fromPath(path)),
      R.compose(toRamda(fromPath(first)), R.lensPath(rest)),
      R.compose(R.lensPath(first), toRamda(fromPath(rest))),
    ];
    for (const ours of asRamda) {
      expect(R.view(ours, data)).toBe(R.view(theirs, data));
      expect(R.over(ours, R.inc, data)).toEqual(R.over(theirs, R.inc, data));
      expect(R.set(ours, 'x', data)).toEqual(R.set(theirs, 'x', data));
    }
    for (const ours of [theirs, ...asRamda].map((lens) => fromRamda(lens))) {
      expect(ours.get(data)).toBe(R.view(theirs, data));
      expect(ours.modify(R.inc, data)).toEqual(R.over(theirs, R.inc, data));
      expect(ours.modify(R.identity, data)).toBe(data);
    }
  });
});

test('missing parents are built as Ramda builds them', () => {
  expect(R.set(toRamda(fromPath(['a', 0, 'b'])), 1, {})).toEqual(
    R.set(R.lensPath(['a', 0, 'b']), 1, {}),
  );
});

test('only a lens converts', () => {
  expect(() => toRamda(optic().each())).toThrow('toRamda expected a Lens, found [*]');
  expect(() => fromRamda(optic())).toThrow('fromRamda expected a function');
});
