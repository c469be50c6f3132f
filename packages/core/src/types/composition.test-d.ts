import { expectTypeOf, test } from 'vitest';
import type { FallibleIso, Lens, Prism } from '../index.js';

// The table itself is checked cell by cell in test/compiler-messages.tsc.test.ts.

test('errors join through composition', () => {
  const parse = {} as FallibleIso<string, number, 'parse', never>;
  const whole = {} as FallibleIso<number, bigint, 'fraction', 'huge'>;
  expectTypeOf(parse.compose(whole)).toEqualTypeOf<
    FallibleIso<string, bigint, 'parse' | 'fraction', 'huge'>
  >();
  expectTypeOf(parse.mapError(() => 0)).toEqualTypeOf<FallibleIso<string, number, number, never>>();
  expectTypeOf(parse.reverseGet).toEqualTypeOf<(value: number) => string>();
});

type Accepts<Wanted, Given> = [Given] extends [Wanted] ? true : false;

test('errors may widen, but a focus may not', () => {
  expectTypeOf<Accepts<Prism<1, 2>, Lens<1, 2>>>().toEqualTypeOf<true>();
  expectTypeOf<Accepts<Prism<1, 2, string>, Prism<1, 2, 'a'>>>().toEqualTypeOf<true>();
  expectTypeOf<Accepts<Prism<1, 2, 'a'>, Prism<1, 2, string>>>().toEqualTypeOf<false>();
  expectTypeOf<Accepts<Lens<1, number>, Lens<1, 2>>>().toEqualTypeOf<false>();
});
