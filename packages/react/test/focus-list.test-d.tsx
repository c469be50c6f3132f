import { expectTypeOf, test } from 'vitest';
import { lay, useFocusList, type Focus } from '../src/index.js';

type Boat = { id: string; berth: number };
const quay = lay({} as { boats: Boat[]; moored?: readonly Boat[]; names: string[] });

test('useFocusList gives a Focus on each row', () => {
  const rows = useFocusList(quay.using('boats'), 'id');
  expectTypeOf(rows[0]?.focus).toEqualTypeOf<Focus<Boat> | undefined>();
  expectTypeOf(rows[0]?.key).toEqualTypeOf<string | undefined>();
  expectTypeOf(useFocusList(quay.using('moored'), 'id')).toEqualTypeOf(rows);
  expectTypeOf(useFocusList(quay.focus('moored?'), 'id')).toEqualTypeOf(rows);
  // @ts-expect-error -- no such property
  useFocusList(quay.using('boats'), 'name');
  // @ts-expect-error -- text has no id
  useFocusList(quay.using('names'), 'length');
});

test('it works on rows of a generic type', () => {
  function useKeys<Row extends { id: string }>(list: Focus<Row[]>): Focus<Row>[] {
    return useFocusList(list, 'id').map(({ focus }) => focus);
  }
  expectTypeOf(useKeys<Boat>).returns.toEqualTypeOf<Focus<Boat>[]>();
});
