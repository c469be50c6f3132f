import * as R from 'ramda';
import { expectTypeOf, test } from 'vitest';
import { optic, type Lens as CoreLens, type Prism as CorePrism } from '../index.js';
import { mkFun, mkFun2 } from './fn/index.js';
import { composeOptics, fromPlain, type Lens, type Prism } from './plain/index.js';
import {
  add,
  all,
  compose,
  cons,
  filter,
  get,
  has,
  inc,
  lens,
  map,
  matching,
  mod,
  pipe,
  set,
  toggle,
  updateAll,
} from './pointfree/index.js';
import { fromRamda, toRamda } from './ramda/index.js';
import { getLens, isUnionLens, pick, toGetter } from './union/index.js';

interface Player {
  name: string;
  active: boolean;
  goals: number[];
  role: 'back' | 'wing';
}
interface Club {
  coach?: { name: string };
  squad: Player[];
  kit: Record<string, { size: number }>;
}
const club = {} as Club;
const index = 1 as number;

test('pointfree get', () => {
  expectTypeOf(get('squad', 0, 'name')(club)).toEqualTypeOf<string>();
  expectTypeOf(get(`.squad[${index}].goals`, index)(club)).toEqualTypeOf<number>();
  expectTypeOf(get('coach?.name')(club)).toEqualTypeOf<string | undefined>();
  expectTypeOf(get('squad', all, 'goals[*]')(club)).toEqualTypeOf<number[][]>();
  expectTypeOf(get('kit', all, 'size')(club)).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(
    get(compose(lens('squad'), matching(has({ active: true }))), 'name')(club),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(get(matching((n: number) => n > 1))({ a: 1, b: 2 })).toEqualTypeOf<{
    a?: number;
    b?: number;
  }>();
  expectTypeOf(get('squad', optic<Player[]>().focus('[*].goals[*]'))(club)).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(club.squad.map(get('name'))).toEqualTypeOf<string[]>();
});

test('pointfree writes', () => {
  expectTypeOf(set('squad', all, 'role')('wing')(club)).toEqualTypeOf<Club>();
  expectTypeOf(set('squad[0].goals')([1])(club)).toEqualTypeOf<Club>();
  expectTypeOf(mod('squad', all, 'active')(toggle)(club)).toEqualTypeOf<Club>();
  expectTypeOf(mod('squad[0].goals')(cons(1))(club)).toEqualTypeOf<Club>();
  expectTypeOf(mod('squad[0].goals')(map(inc))(club)).toEqualTypeOf<Club>();
  expectTypeOf(mod('squad')(filter(has({ active: true })))(club)).toEqualTypeOf<Club>();
  expectTypeOf(mod('kit', all, 'size')((size) => size * 2)(club)).toEqualTypeOf<Club>();
  expectTypeOf(
    mod('kit.home.size')((size: number, by: number) => size + by)(club, 1),
  ).toEqualTypeOf<Club>();
  expectTypeOf(
    mod(optic<Club>().focus('squad[*].name'))((name) => name.trim())(club),
  ).toEqualTypeOf<Club>();
  expectTypeOf(
    updateAll<Player>(
      set('active')(true),
      mod('name')((name) => name.trim()),
    ),
  ).toEqualTypeOf<(value: Player) => Player>();
});

test('pointfree helpers', () => {
  expectTypeOf(
    updateAll(set('coach')({ name: 'a' }), mod('kit', all, 'size')(inc))(club),
  ).toEqualTypeOf<Club>();
  expectTypeOf(map(get('name'))(club.squad)).toEqualTypeOf<string[]>();
  expectTypeOf(mod('squad')(map(set('active')(true)))(club)).toEqualTypeOf<Club>();
  expectTypeOf(map((n: number) => String(n))({ a: 1 })).toEqualTypeOf<{ a: string }>();
  expectTypeOf(club.squad.filter(has({ name: (name) => name.length > 1 }))).toEqualTypeOf<
    Player[]
  >();
  expectTypeOf(pipe(add(1), (n) => [n])(1)).toEqualTypeOf<number[]>();
});

test('union', () => {
  type Reading = number | { probe: string | (boolean | { at: Date })[] } | { probe: { unit: 'K' } };
  const probe = getLens<Reading>()('probe');
  expectTypeOf(probe(0).get(1)).toEqualTypeOf<boolean | { at: Date } | undefined>();
  expectTypeOf(probe(0)('at').get(1)).toEqualTypeOf<Date | undefined>();
  expectTypeOf(probe('unit').compose(getLens<{ n: 1 }>()('n')).get({ n: 1 })).toEqualTypeOf<
    'K' | 1 | undefined
  >();
  expectTypeOf(toGetter({} as Reading)('probe')('unit').get()).toEqualTypeOf<'K' | undefined>();
  expectTypeOf(pick(pick({} as Reading, 'probe'), 'unit')).toEqualTypeOf<'K' | undefined>();
  // @ts-expect-error -- no member has it
  pick({} as Reading, 'prbe');
  const given = {} as string | ReturnType<typeof getLens<Reading>>;
  if (isUnionLens(given)) expectTypeOf(given.get(1)).toEqualTypeOf<Reading | undefined>();
});

test('plain, fn and ramda', () => {
  const squad = {} as Lens<Club, Player[]>;
  const captain = {} as Prism<Player[], Player>;
  const name = {} as Lens<Player, string>;
  expectTypeOf(composeOptics(squad, captain, name)).toEqualTypeOf<Prism<Club, string>>();
  expectTypeOf(composeOptics(name, {} as Lens<string, number>)).toEqualTypeOf<
    Lens<Player, number>
  >();
  expectTypeOf(fromPlain(captain)).toEqualTypeOf<CorePrism<Player[], Player>>();
  expectTypeOf(
    mkFun2((a: number, b: string) => b.repeat(a))(1).andThen(mkFun((text: string) => text.length))(
      'a',
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(R.view(toRamda(optic<Player>().prop('goals')), {} as Player)).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(fromRamda(R.lensProp<Player, 'name'>('name'))).toEqualTypeOf<
    CoreLens<Player, string>
  >();
});
