import { expectTypeOf, test } from 'vitest';
import { transform } from '../index.js';

type UserId = string & { readonly brand: 'user' };
declare const user: UserId, n: number;
declare const data: { guests: Map<UserId, Date>; rows: { name: string; note?: string }[] };

const toDate = (text: string) => new Date(text);
const of = <T>() => ({}) as T;

test('transform keeps readonly and optional keys', () => {
  type Log<Day> = {
    readonly id: 1;
    readonly rows: readonly { readonly day: Day; end?: Day | null }[];
  };
  const days = transform(of<Log<string>>(), 'rows[*].day', toDate);
  expectTypeOf(transform(days, 'rows[*].end?', toDate)).toEqualTypeOf<Log<Date>>();
  expectTypeOf(transform(of<{ a?: { b: string } }>(), 'a?.b', toDate)).toEqualTypeOf<{
    a?: { b: Date };
  }>();
  expectTypeOf(transform(of<{ a?: string }>(), 'a', (text) => text?.length ?? 0)).toEqualTypeOf<{
    a?: number;
  }>();
  expectTypeOf(transform(of<string | null>(), '?', toDate)).toEqualTypeOf<Date | null>();
});

test('transform keeps tuples and unions', () => {
  type Pair = readonly [from: string, to: string, stops?: number];
  expectTypeOf(transform(of<Pair>(), '[1]', toDate)).toEqualTypeOf<
    readonly [string, Date, number?]
  >();
  expectTypeOf(transform(of<[string, string]>(), '[*]', toDate)).toEqualTypeOf<[Date, Date]>();
  expectTypeOf(transform(of<[1, ...string[]]>(), '[0]', String)).toEqualTypeOf<
    [string, ...string[]]
  >();
  expectTypeOf(transform(of<[string, ...string[]]>(), '[0]', toDate)).toEqualTypeOf<
    [Date, ...string[]]
  >();
  type Event<Day> = { is: 'sale'; on: Day; cents: number } | { is: 'visit'; on: Day };
  expectTypeOf(transform(of<Event<string>[]>(), '[*].on', toDate)).toEqualTypeOf<Event<Date>[]>();
});

test('where transform changes only some elements, they have either type', () => {
  type Either = string | Date;
  expectTypeOf(transform(of<string[]>(), '[0]', toDate)).toEqualTypeOf<Either[]>();
  expectTypeOf(transform(of<string[]>(), '[-1]', toDate)).toEqualTypeOf<Either[]>();
  expectTypeOf(transform(of<[string, string]>(), `[${n}]`, toDate)).toEqualTypeOf<
    [Either, Either]
  >();
  expectTypeOf(transform(of<[string, string]>(), '[-1]', toDate)).toEqualTypeOf<[Either, Either]>();
  expectTypeOf(transform(of<[string, ...string[]]>(), '[1]', toDate)).toEqualTypeOf<
    [string, ...Either[]]
  >();
  expectTypeOf(transform(of<Record<string, string>>(), 'a', toDate)).toEqualTypeOf<
    Record<string, Either>
  >();
  expectTypeOf(transform(of<Record<string, string>>(), '[0]', toDate)).toEqualTypeOf<
    Record<string, Either>
  >();
  expectTypeOf(transform(of<Record<UserId, string>>(), `["${user}"]`, toDate)).toEqualTypeOf<
    Record<UserId, Either>
  >();
  expectTypeOf(transform(of<Record<number, string>>(), '[-1]', toDate)).toEqualTypeOf<
    Record<number, Either>
  >();
  expectTypeOf(transform(of<Map<number, string>>(), '[0]', toDate)).toEqualTypeOf<
    Map<number, Either>
  >();
});

test('transform goes through records, Maps and Sets', () => {
  expectTypeOf(transform(of<Record<string, string>>(), '[*]', toDate)).toEqualTypeOf<
    Record<string, Date>
  >();
  expectTypeOf(transform(of<{ 1: string; 2: string }>(), '[1]', toDate)).toEqualTypeOf<{
    1: Date;
    2: string;
  }>();
  expectTypeOf(transform(of<ReadonlyMap<1, string>>(), '[*]', toDate)).toEqualTypeOf<
    ReadonlyMap<1, Date>
  >();
  expectTypeOf(transform(of<Set<string>>(), '[*]', toDate)).toEqualTypeOf<Set<Date>>();
  expectTypeOf(transform(of<{ 'a.b': string }>(), '["a.b"]', toDate)).toEqualTypeOf<{
    'a.b': Date;
  }>();
});

test('transform takes what JSON.parse gives, and subtypes of Array', () => {
  expectTypeOf(transform(JSON.parse('{}'), 'a[*].b', () => 1)).toBeAny();
  expectTypeOf(transform(of<{ a: unknown }>(), 'a?', () => 1).a).toEqualTypeOf<
    number | null | undefined
  >();
  expectTypeOf(transform(of<string[] & { 0: string }>(), '[*]', toDate)).toEqualTypeOf<Date[]>();
  interface Days extends ReadonlyArray<{ day: string }> {
    total: number;
  }
  expectTypeOf(transform(of<Days>(), '[*].day', toDate)).toEqualTypeOf<readonly { day: Date }[]>();
});

test('transform types the value and the keys, and checks the path', () => {
  transform(data, 'rows[*].note?', (note, path) => {
    expectTypeOf(note).toEqualTypeOf<string>();
    expectTypeOf(path).toEqualTypeOf<['rows', number, 'note']>();
  });
  transform(data, 'guests[*]', (_, path) => expectTypeOf(path).toEqualTypeOf<['guests', UserId]>());
  // @ts-expect-error -- misspelt
  transform(data, 'rows[*].nmae', String);
  // @ts-expect-error -- it may be missing
  transform(data, 'rows[*].note', toDate);
});
