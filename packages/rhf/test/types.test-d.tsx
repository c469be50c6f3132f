import { zodResolver } from '@hookform/resolvers/zod';
import { optic } from '@optics/core';
import { numberText } from '@optics/core/text';
import { useController, useFieldArray as useOriginalFieldArray, useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  fromCompat,
  toCompat,
  type Lens as CompatLens,
  type UnwrapLens,
} from '../src/compat/index.js';
import {
  createLensesCache,
  LensCore,
  useFieldArray,
  useLens,
  useLensController,
  useLensValue,
  type Lens,
  type ReadLens,
} from '../src/index.js';

type Berth = { is: 'pontoon'; finger: number } | { is: 'buoy'; colour: string };
interface Permit {
  note: string | null;
  until: Date | null;
  berth: Berth;
  crew: { name: string }[];
}
const lens = {} as Lens<Permit>;

test('types are kept exactly', () => {
  const shaped = lens.reflect((l) => ({
    a: l.focus('note'),
    deep: { b: l.focus('until'), c: l.focus('berth.is') },
  }));
  expectTypeOf(shaped.get()).toEqualTypeOf<{
    a: string | null;
    deep: { b: Date | null; c: 'pontoon' | 'buoy' };
  }>();
  expectTypeOf(
    lens
      .focus('crew')
      .reflect((l) => [{ label: l.focus('name') }])
      .get(),
  ).toEqualTypeOf<{ label: string }[]>();
  expectTypeOf(lens.reflect((l) => l.focus('crew.0.name')).get()).toEqualTypeOf<string>();
  expectTypeOf(
    lens
      .focus('note')
      .join(lens.focus('crew').focus(0), (note, mate) => ({ note, mate }))
      .get(),
  ).toEqualTypeOf<{ note: string | null; mate: { name: string } }>();
  expectTypeOf(lens.focus(optic<Permit>().prop('until')).get()).toEqualTypeOf<Date | null>();
});

test('narrow, assert, defined and cast', () => {
  const berth: Lens<Berth> = lens.focus('berth');
  expectTypeOf(berth.narrow('is', 'buoy').focus('colour').get()).toEqualTypeOf<string>();
  expectTypeOf(lens.focus('note').defined().get()).toEqualTypeOf<string>();
  expectTypeOf(lens.cast<number>().get()).toEqualTypeOf<number>();
  berth.assert('is', 'pontoon');
  expectTypeOf(berth.focus('finger').get()).toEqualTypeOf<number>();
  const note: Lens<string | null> = lens.focus('note');
  note.assert<string>();
  const text: Lens<string> = note;
  return text;
});

test('hooks', function useExample() {
  const form = useForm({ resolver: zodResolver(z.object({ n: z.string().transform(Number) })) });
  expectTypeOf(useLens(form).focus('n').get()).toEqualTypeOf<string>();
  expectTypeOf(LensCore.create(form.control, createLensesCache()).get()).toEqualTypeOf<{
    n: string;
  }>();
  expectTypeOf(useController(lens.focus('note').interop()).field.value).toEqualTypeOf<
    string | null
  >();
  expectTypeOf(useOriginalFieldArray(lens.focus('crew').interop()).fields).items.toHaveProperty(
    'name',
  );
  useFieldArray(lens.focus('crew').interop()).append({ name: '' });
  expectTypeOf(useLensValue(lens.focus('until'))).toEqualTypeOf<Date | null>();
  expectTypeOf(useLensController(lens.focus('until')).field.value).toEqualTypeOf<Date | null>();
  return <input {...useLensController({} as Lens<number>, { convert: numberText() }).field} />;
});

test('a ReadLens takes any subtype, and a Lens does not', () => {
  const read: ReadLens<{ is: string }> = lens.focus('berth');
  const compat: ReadLens<string | null> = {} as CompatLens<string>;
  expectTypeOf(read.focus('is').get()).toEqualTypeOf<string>();
  // @ts-expect-error -- it could write null
  const wide: Lens<string | null> = {} as Lens<string>;
  // @ts-expect-error -- a number is no string
  const wrong: ReadLens<string> = {} as Lens<number>;
  // @ts-expect-error -- their callbacks differ
  const mixed: CompatLens<Permit> = lens;
  // @ts-expect-error -- misspelt
  lens.focus('crew.0.nmae');
  return [compat, wide, wrong, mixed, fromCompat(toCompat(lens)) satisfies Lens<Permit>];
});

test('a list component can be generic in its row', () => {
  function useRows<Item extends object>(lens: Lens<Item[]>, blank: Item) {
    const { fields, append } = useFieldArray(lens.interop());
    append(blank);
    // @ts-expect-error it is no row
    append(1);
    return fields[0]?.id;
  }
  expectTypeOf(useRows).returns.toEqualTypeOf<string | undefined>();
});

test('an optional list is reshaped by its rows', () => {
  const relabel = (lens: Lens<{ n: string }[] | undefined>) =>
    lens.reflect((row) => [{ label: row.focus('n') }]).get();
  expectTypeOf(relabel).returns.toEqualTypeOf<{ label: string }[] | undefined>();
});

test("UnwrapLens of /compat gives a lens's own type, even a generic one", () => {
  const alone = <T,>(value: UnwrapLens<CompatLens<T>>): T => value;
  const back = <T,>(value: T): UnwrapLens<CompatLens<T>> => value;
  const inTree = <T extends object>(value: UnwrapLens<{ a: CompatLens<T[]> }>): { a: T[] } => value;
  expectTypeOf<UnwrapLens<CompatLens<readonly string[]>>>().toEqualTypeOf<readonly string[]>();
  expectTypeOf<UnwrapLens<CompatLens<Permit>>>().toEqualTypeOf<Permit>();
  expectTypeOf<UnwrapLens<CompatLens<{ a: CompatLens<Date> }>>>().toEqualTypeOf<{ a: Date }>();
  return [alone, back, inTree];
});

test('a generic component needs no cast', () => {
  function Text<T extends string | undefined>({ lens }: { lens: Lens<T> }) {
    return <input value={useLensController(lens).field.value} />;
  }
  function Address<T extends { street: string; line2?: string }>({ lens }: { lens: Lens<T> }) {
    const street = lens.prop('street');
    expectTypeOf(street).toEqualTypeOf<Lens<T['street']>>();
    street.setError({ type: 'server', message: street.get().trim() }, { shouldFocus: true });
    street.clearErrors();
    street.setFocus({ shouldSelect: true });
    expectTypeOf(lens.trigger()).toEqualTypeOf<Promise<boolean>>();
    // @ts-expect-error an address has no such key
    lens.prop('town');
    return [<Text key="street" lens={street} />, <Text key="line2" lens={lens.prop('line2')} />];
  }
  const office = {} as Lens<{ street: string; floor: number }>;
  expectTypeOf(toCompat(office).prop('floor')).toEqualTypeOf<CompatLens<number>>();
  return <Address lens={office} />;
});
