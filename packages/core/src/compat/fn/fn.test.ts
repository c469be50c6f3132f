import { expect, test } from 'vitest';
import { mkFun, mkFun2, mkGetter, mkLens, mkPrism, mkSetter } from './index.js';

const power = mkFun2((base, exponent = 1) => base ** exponent);

test('andThen composes left to right, and leaves the given function alone', () => {
  const half = (n) => n / 2;
  expect(
    mkFun(half)
      .andThen((n) => n + 1)
      .andThen(String)(8),
  ).toBe('5');
  expect(half.andThen).toBeUndefined();
});

test('a Fun2 takes its arguments together or apart', () => {
  expect([power(2, 3), power(2)(3), power(2, undefined), power(2).andThen(String)(4)]).toEqual([
    8,
    8,
    2,
    '16',
  ]);
  expect(power.andThen((partial) => [1, 2].map(partial))(3)).toEqual([3, 9]);
});

test('the optics are those of core', () => {
  const width = mkLens(
    (box) => box.w,
    (w, box) => ({ ...box, w }),
  );
  expect(width.modify((n) => n + 1)({ w: 1 })).toEqual({ w: 2 });
  expect(width.compose(mkGetter(String)).get({ w: 1 })).toBe('1');
  expect(width.compose(mkSetter((n, w) => w * n)).set(3, { w: 2 })).toEqual({ w: 6 });
});

test('mkPrism reads a getter that returns an Either', () => {
  const even = mkPrism(
    (n) => ({ cata: (onLeft, onRight) => (n % 2 ? onLeft('odd') : onRight(n / 2)) }),
    (half) => half * 2,
  );
  expect(even.modify((half) => half + 1, 4)).toBe(6);
  expect(even.tryGet(3)).toEqual({ ok: false, error: 'odd' });
});
