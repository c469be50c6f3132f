import { expectTypeOf, test } from 'vitest';
import {
  keys,
  modifyWithPath,
  optic,
  partsOf,
  together,
  type Fold,
  type Getter,
  type KeyPathValue,
  type Lens,
  type Prism,
  type Traversal,
} from '../index.js';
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
