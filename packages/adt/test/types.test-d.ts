import { descendants, optic, type Lens, type Traversal } from '@optics/core';
import { expectTypeOf, test } from 'vitest';
import {
  defineAdt,
  just,
  justOr,
  justPrism,
  left,
  makeMatchers,
  makeRefinement,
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
  type Handlers,
  type Maybe,
  type Results,
  type Tagged,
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

enum Gear {
  Park,
  Drive,
}
type Car = { gear: Gear.Park; brake: boolean } | { gear: Gear.Drive; kmh: number };
type Reply = { ok: true; body: string } | { ok: false; status: 404 | 500 };

test('a tag may be a numeric enum', () => {
  const [matchCar, , matchCarI, matchCarPI] = makeMatchers('gear');
  const car = {} as Car;
  expectTypeOf(
    matchCarI(car)({ [Gear.Park]: (it) => it.brake, [Gear.Drive]: (it) => it.kmh }),
  ).toEqualTypeOf<boolean | number>();
  expectTypeOf(
    [car].map(matchCar({ [Gear.Park]: () => 0, [Gear.Drive]: (it) => it.kmh })),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    matchCarPI(car)({ [Gear.Park]: () => 0 }, (rest) => rest.kmh),
  ).toEqualTypeOf<number>();
  if (makeRefinement('gear')(Gear.Drive)(car)) expectTypeOf(car.kmh).toEqualTypeOf<number>();
  expectTypeOf(
    optic<Car>().compose(variant(Gear.Drive, 'gear')).prop('kmh').getAll(car),
  ).toEqualTypeOf<number[]>();
  // @ts-expect-error -- Drive has no handler
  matchCarI(car)({ [Gear.Park]: () => 0 });
  // @ts-expect-error -- nor here
  matchCar({ [Gear.Park]: () => 0 })(car);
});

test('a tag may be a boolean', () => {
  const [matchReply, matchReplyP, matchReplyI] = makeMatchers('ok');
  const reply = {} as Reply;
  expectTypeOf(
    matchReplyI(reply)({ true: (it) => it.body, false: (it) => it.status }),
  ).toEqualTypeOf<string | 404 | 500>();
  expectTypeOf([reply].map(matchReply({ true: (it) => it.body, false: () => '' }))).toEqualTypeOf<
    string[]
  >();
  expectTypeOf([reply].map(matchReplyP({ false: () => '' }, (rest) => rest.body))).toEqualTypeOf<
    string[]
  >();
  expectTypeOf(matchReply({ true: () => 1, false: () => 0 })(reply)).toEqualTypeOf<number>();
  expectTypeOf(matchReplyP({ true: () => 1 }, () => 0)(reply)).toEqualTypeOf<number>();
  if (makeRefinement('ok')(true)(reply)) expectTypeOf(reply.body).toEqualTypeOf<string>();
  // @ts-expect-error -- false has no handler
  matchReplyI(reply)({ true: () => 0 });
  // @ts-expect-error -- nor here
  matchReply({ true: () => 0 })(reply);
});

test('with no context, a tag is text', () => {
  type Loose = { _type: string; n: 1 } | { _type: string; k: 2 };
  match<Loose, { a: () => 1 }>({ a: () => 1 })({ _type: 'a', n: 1 });
  expectTypeOf(match({ walk: (it) => it._type })({ _type: 'walk' })).toEqualTypeOf<string>();
  expectTypeOf(matchP({ walk: () => '' }, (rest) => rest._type)(ride)).toEqualTypeOf<string>();
});

test('code that is generic in the union can make, index and pass on handlers', () => {
  type Any = Tagged<'_type'>;
  const pick = <U extends Any>(value: U, handlers: Handlers<'_type', U>) => {
    const tag: U['_type'] = value._type;
    return handlers[tag];
  };
  const size = <U extends Any>(value: U, handlers: Record<U['_type'], (value: U) => number>) =>
    matchI(value)(handlers);
  const pass = <U extends Any, Given extends Handlers<'_type', U>>(
    value: U,
    handlers: Given,
  ): Results<Given> => matchI(value)(handlers);
  const handlers = { walk: () => 0, bus: () => 1, ferry: () => 2 };
  expectTypeOf(pick(ride, handlers)).toBeFunction();
  expectTypeOf([size(ride, handlers), pass(ride, handlers)]).toEqualTypeOf<number[]>();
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

test('a partial matcher with no context has one parameter type, and still takes any tag', () => {
  const fare = matchP({ walk: () => 0 }, () => 1);
  expectTypeOf<Parameters<typeof fare>[0]['_type']>().toEqualTypeOf<string>();
  expectTypeOf([fare(ride), fare({ _type: 7 }), fare({ _type: true })]).toEqualTypeOf<number[]>();
  expectTypeOf([{ _type: 7 }].map(fare)).toEqualTypeOf<number[]>();
  expectTypeOf([ride].map(fare)).toEqualTypeOf<number[]>();
  const generic = <U extends Tagged<'_type'>>(value: U, handlers: Handlers<'_type', U>) =>
    matchP<U, Handlers<'_type', U>, () => 0>(handlers, () => 0)(value);
  // @ts-expect-error -- it has no tag
  fare({});
  return generic;
});

test('a refinement takes a value that is already narrowed to some of its tags', () => {
  const ferry = {} as Extract<Ride, { _type: 'ferry' }>;
  if (refinement('bus', 'ferry')(ferry)) expectTypeOf(ferry.pier).toEqualTypeOf<string>();
  // @ts-expect-error -- misspelt
  refinement('bus', 'fery')(ride);
  // @ts-expect-error -- any text would narrow the other branch to never
  refinement('bus' as string)(ride);
});
