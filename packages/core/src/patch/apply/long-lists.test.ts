import { deepFreeze, forAll, times } from '@optics/testing';
import fc from 'fast-check';
import peer from 'fast-json-patch';
import { expect, test } from 'vitest';
import { applyPatch } from '../index.js';

/** The result of a patch, and how many elements its insertions and removals shifted. */
function shiftsOf(patch, source) {
  const { splice } = Array.prototype;
  let shifts = 0;
  Array.prototype.splice = function (...args) {
    shifts += this.length - args[0];
    return splice.apply(this, args);
  };
  try {
    return { result: applyPatch(patch, source), shifts };
  } finally {
    Array.prototype.splice = splice;
  }
}

test.each([
  ['removals from the front', () => [{ op: 'remove', path: '/0' }], 0],
  ['insertions at the front', (value) => [{ op: 'add', path: '/0', value }], 2],
  ['moves from the front to the back', () => [{ op: 'move', from: '/0', path: '/-' }], 1],
  [
    'scattered insertions',
    (n, count) => [{ op: 'add', path: `/${(n * 7_919) % count}`, value: n }],
    2,
  ],
  [
    'removals that each follow a test',
    (n) => [
      { op: 'test', path: '/0', value: { n } },
      { op: 'remove', path: '/0' },
    ],
    0,
  ],
])('%s take linear work', (_, operationsFor, growth) => {
  const [small, large] = [5_000, 25_000].map((count) => {
    const patch = times(count, (n) => operationsFor(n, count)).flat();
    const { result, shifts } = shiftsOf(
      patch,
      times(count, (n) => ({ n })),
    );
    expect(result).toHaveLength(growth * count);
    return shifts;
  });
  expect(large).toBeLessThan(7 * small);
});

test('any operations on long lists give what fast-json-patch does', () => {
  const LENGTH = 4_500;
  const source = deepFreeze({ outer: { rows: times(LENGTH, (n) => ({ n })) } });
  const run = fc.record({
    kind: fc.constantFrom('add', 'remove', 'move', 'replace', 'edit', 'test', 'copy'),
    start: fc.noBias(fc.nat()),
    stride: fc.constantFrom(0, 0, 1, 1_031),
    count: fc.constantFrom(1, 40, 1_100),
  });

  forAll(
    fc.array(run, { minLength: 3, maxLength: 8 }),
    (runs) => {
      const document = structuredClone(source);
      const patch = [];
      const perform = (operation) => {
        patch.push(structuredClone(operation));
        peer.applyOperation(document, operation);
      };
      for (const { kind, start, stride, count } of runs) {
        if (kind === 'test') perform({ op: 'test', path: '/outer', value: document.outer });
        else if (kind === 'copy') perform({ op: 'copy', from: '/outer', path: '/kept' });
        else {
          for (let n = 0; n < count && document.outer.rows.length > 1; n++) {
            const path = `/outer/rows/${(start + n * stride) % (document.outer.rows.length - 1)}`;
            if (kind === 'move') perform({ op: kind, from: path, path: '/outer/rows/0' });
            else if (kind === 'edit') perform({ op: 'replace', path: `${path}/n`, value: -n });
            else perform({ op: kind, path, value: { n: -n } });
          }
        }
      }
      expect(JSON.stringify(applyPatch(deepFreeze(patch), source))).toBe(JSON.stringify(document));
    },
    150,
  );
});

test('a long list keeps its holes and its class, and may be emptied and filled again', () => {
  class Rows extends Array {}
  const rows = Rows.from(times(5_000, (n) => n));
  delete rows[4_000];
  const removals = (count) => times(count, () => ({ op: 'remove', path: '/0' }));
  const shorter = applyPatch(removals(100), deepFreeze(rows));
  expect([shorter instanceof Rows, shorter.length, 3_900 in shorter]).toEqual([true, 4_900, false]);
  const refilled = applyPatch([...removals(5_000), { op: 'add', path: '/-', value: 'new' }], rows);
  expect([...refilled]).toEqual(['new']);
});
