import { expectTypeOf, test } from 'vitest';
import { applyPatch, diff, type PatchOperation } from './index.js';

type Hall = { rows: { name: string }[] };
declare const data: Hall;

test('patches', () => {
  expectTypeOf(diff(data, data)).toEqualTypeOf<PatchOperation[]>();
  expectTypeOf(applyPatch(diff(data, data), data)).toEqualTypeOf<Hall>();
  const fromFile = [{ op: 'remove', path: '/rows/0' }];
  expectTypeOf(applyPatch(fromFile, data)).toEqualTypeOf<Hall>();
});
