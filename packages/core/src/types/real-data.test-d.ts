import { expectTypeOf, test } from 'vitest';
import {
  keys,
  modifyWithPath,
  optic,
  partsOf,
  together,
  transform,
  type Fold,
  type Getter,
  type KeyPathValue,
  type Lens,
  type Prism,
  type Traversal,
} from '../index.js';
import { applyPatch, diff, type PatchOperation } from '../patch/index.js';
import { lay, type Focus } from '../store/index.js';

type UserId = string & { readonly brand: 'user' };
type Seat = number & { readonly brand: 'seat' };
enum Floor {
  Ground,
  First,
}
interface Hall {
  byUser: Record<UserId, { n: 1 }>;
  bySeat: Record<Seat, { n: 2 }>;
  byNumber: Record<number, { n: 3 }>;
  byFloor: Record<Floor, { n: 4 }>;
  byName: Record<string, { n: 5 }>;
  guests: Map<UserId, Date>;
  rows: { n: 6; name: string; note?: string }[];
}
declare const user: UserId, seat: Seat, floor: Floor, n: number, name: string, data: Hall;
const hall = optic<Hall>();

test('a template takes a branded or numeric key', () => {
  expectTypeOf(hall.focus(`byUser["${user}"].n`)).toEqualTypeOf<Lens<Hall, 1>>();
  expectTypeOf(hall.focus(`bySeat["${seat}"].n`)).toEqualTypeOf<Lens<Hall, 2>>();
  expectTypeOf(hall.focus(`byNumber["${n}"].n`)).toEqualTypeOf<Lens<Hall, 3>>();
  expectTypeOf(hall.focus(`byNumber["${seat}"].n`)).toEqualTypeOf<Lens<Hall, 3>>();
  expectTypeOf(hall.focus('byNumber["7"].n')).toEqualTypeOf<Lens<Hall, 3>>();
  expectTypeOf(hall.focus(`byFloor["${floor}"].n`)).toEqualTypeOf<Lens<Hall, 4>>();
  expectTypeOf(hall.focus(`byName["${user}"].n`)).toEqualTypeOf<Lens<Hall, 5>>();
  expectTypeOf(hall.focus(`bySeat[${seat}].n`)).toEqualTypeOf<Prism<Hall, 2>>();
  expectTypeOf(hall.focus(`byNumber[${seat}].n`)).toEqualTypeOf<Prism<Hall, 3>>();
  expectTypeOf(hall.focus(`byFloor[${floor}].n`)).toEqualTypeOf<Prism<Hall, 4>>();
  expectTypeOf(hall.focus(`rows[${seat}].n`)).toEqualTypeOf<Prism<Hall, 6>>();
  expectTypeOf(hall.focus(`rows.${seat}.n`)).toEqualTypeOf<Prism<Hall, 6>>();
  expectTypeOf(lay(data).focus(`byUser["${user}"].n`)).toEqualTypeOf<Focus<1>>();
  expectTypeOf<KeyPathValue<Hall, `byUser["${UserId}"].n`>>().toEqualTypeOf<1>();
  expectTypeOf<KeyPathValue<Hall, `bySeat["${Seat}"].n`>>().toEqualTypeOf<2>();
});

test('and no key of another type', () => {
  // @ts-expect-error -- any text is no UserId
  hall.focus(`byUser["${name}"].n`);
  // @ts-expect-error -- nor a number
  hall.focus(`byNumber["${name}"].n`);
  // @ts-expect-error -- there are two floors
  hall.focus('byFloor["2"].n');
  // @ts-expect-error -- a list takes an index
  hall.focus(`rows["${n}"].n`);
});

test('remove goes on deleting a required key of each row, as programs do before they send data', () => {
  expectTypeOf(hall.focus('rows[*].name').remove).toEqualTypeOf<(source: Hall) => Hall>();
});

test('the test of a search gets the key of a Map', () => {
  hall.prop('guests').filter((_, key) => expectTypeOf(key).toEqualTypeOf<UserId>());
});

test('keys', () => {
  expectTypeOf(hall.prop('byName').compose(keys())).toEqualTypeOf<Traversal<Hall, string>>();
  expectTypeOf(hall.prop('byUser').compose(keys())).toEqualTypeOf<Traversal<Hall, UserId>>();
  expectTypeOf(hall.prop('guests').compose(keys())).toEqualTypeOf<Traversal<Hall, UserId>>();
  expectTypeOf(keys<Hall['byNumber']>().getAll({})).toEqualTypeOf<`${number}`[]>();
  expectTypeOf(keys<{ a: 1; b?: 2 }>().getAll({ a: 1 })).toEqualTypeOf<('a' | 'b')[]>();
});

test('together, partsOf and modifyWithPath', () => {
  const names = hall.focus('rows[*].name');
  const first = hall.focus('rows[0].name');
  const count = hall.to((it) => String(it.rows.length));
  expectTypeOf(together(first, names)).toEqualTypeOf<Traversal<Hall, string>>();
  expectTypeOf(together(names, count)).toEqualTypeOf<Fold<Hall, string>>();
  expectTypeOf(partsOf(names)).toEqualTypeOf<Lens<Hall, string[]>>();
  expectTypeOf(partsOf(count)).toEqualTypeOf<Getter<Hall, string[]>>();
  expectTypeOf(
    modifyWithPath(names, (text, path) => text + path.join(), data),
  ).toEqualTypeOf<Hall>();
  // @ts-expect-error -- a write could put text where a number belongs
  together(names, hall.focus('rows[*].n'));
  // @ts-expect-error -- it only reads
  modifyWithPath(count, (text) => text, data);
});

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

test('patches', () => {
  expectTypeOf(diff(data, data)).toEqualTypeOf<PatchOperation[]>();
  expectTypeOf(applyPatch(diff(data, data), data)).toEqualTypeOf<Hall>();
  const fromFile = [{ op: 'remove', path: '/rows/0' }];
  expectTypeOf(applyPatch(fromFile, data)).toEqualTypeOf<Hall>();
});
