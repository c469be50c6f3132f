import { descendants, optic, type Lens, type Traversal } from '@optics/core';
import { expectTypeOf, test } from 'vitest';
import {
  defineAdt,
  just,
  justOr,
  justPrism,
  left,
  match,
  matchI,
  matchP,
  matchPI,
  nothing,
  refinement,
  right,
  rightOr,
  variant,
  type ADT,
  type Either,
  type Maybe,
} from '../src/index.js';

type Ride = ADT<{ walk: object; bus: { line: number }; ferry: { pier: string } }>;
const ride = {} as Ride;

test('matchers infer their results, and otherwise gets the rest', () => {
  expectTypeOf(
    matchI(ride)({ walk: () => null, bus: (it) => it.line, ferry: (it) => it.pier }),
  ).toEqualTypeOf<string | number | null>();
  expectTypeOf(matchPI(ride)({ walk: () => 0 }, (rest) => rest._type)).toEqualTypeOf<
    number | 'bus' | 'ferry'
  >();
  expectTypeOf(
    [ride].map(match({ walk: () => 0, bus: (it) => it.line, ferry: () => 1 })),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    [ride].map(matchP({ walk: () => '', bus: () => '' }, (rest) => rest.pier)),
  ).toEqualTypeOf<string[]>();
  if (refinement('bus', 'ferry')(ride)) expectTypeOf(ride._type).toEqualTypeOf<'bus' | 'ferry'>();
  expectTypeOf(optic<Ride[]>().each().compose(variant('bus')).prop('line')).toEqualTypeOf<
    Traversal<Ride[], number>
  >();
});

type Folder = ADT<{ file: { bytes: number }; folder: { entries: Folder[] } }>;
const Folder = defineAdt<Folder>();

test('a recursive union', () => {
  const bytes = descendants(Folder.folder.prism.focus('entries[*]'))
    .compose(Folder.file.prism)
    .prop('bytes');
  expectTypeOf(bytes.getAll(Folder.folder({ entries: [Folder.file({ bytes: 1 })] }))).toEqualTypeOf<
    number[]
  >();
  const size: (entry: Folder) => number = Folder.match({
    file: (it) => it.bytes,
    folder: (it) => it.entries.map(size).length,
  });
  expectTypeOf([] as Folder[]).items.toEqualTypeOf<Parameters<typeof size>[0]>();
  expectTypeOf(([] as Folder[]).filter(Folder.file.is).map((it) => it.bytes)).toEqualTypeOf<
    number[]
  >();
});

type List<T> = ADT<{ end: object; link: { head: T; tail: List<T> } }>;
const List = <T>() => defineAdt<List<T>>();

test('a generic and recursive union', () => {
  const { end, link } = List<string>();
  const list: List<string> = link({ head: 'a', tail: end() });
  expectTypeOf(
    link.prism.prop('tail').compose(link.prism).prop('head').preview(list),
  ).toEqualTypeOf<string | undefined>();
  const head = <T>(of: List<T>) =>
    List<T>().matchI(of)({ end: () => undefined, link: (it) => it.head });
  expectTypeOf(head(list)).toEqualTypeOf<string | undefined>();
});

test('Maybe and Either', () => {
  type Parcel = { sender: Maybe<{ origin: Either<string, { country: Maybe<string> }> }> };
  const country = optic<Parcel>()
    .prop('sender')
    .compose(justOr({ origin: left('unreadable') }))
    .prop('origin')
    .compose(rightOr({ country: nothing() }))
    .prop('country')
    .compose(justOr('unknown'));
  expectTypeOf(country).toEqualTypeOf<Lens<Parcel, string>>();
  expectTypeOf(optic<Maybe<number>[]>().each().compose(justPrism())).toEqualTypeOf<
    Traversal<Maybe<number>[], number>
  >();
  expectTypeOf(justOr(0)).toEqualTypeOf<Lens<Maybe<number>, number>>();
  const maybe = just(1).map(String);
  if (maybe.isJust) expectTypeOf(maybe.run).toEqualTypeOf<string>();
  expectTypeOf(
    right(1)
      .flatMap((n) => left(String(n)))
      .cata(
        (text) => text,
        () => 0,
      ),
  ).toEqualTypeOf<string | number>();
});
