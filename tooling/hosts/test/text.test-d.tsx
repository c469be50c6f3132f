import { optic } from '@optics/core';
import { connectDevTools, derive, lay, persist, type Focus } from '@optics/core/store';
import { useField, useFocus, useFormStore, type Field } from '@optics/react';
import { focusStore } from '@optics/redux';
import type { Store } from 'redux';
import { expectTypeOf, test } from 'vitest';

interface Boat {
  name: string;
  kilos: number;
  crew: { id: number; name: string }[];
}
declare const boat: Boat;
declare const store: Store<Boat>;
const bow = optic<Boat>().prop('crew').findBy('id', 1).prop('name');

function Text({ field }: { field: Focus<string> }) {
  const { props, error } = useField(field, { validate: (text) => !text.trim() && 'Empty' });
  return <input {...props} title={error} />;
}

test('one component takes a field, a store and Redux, with no cast', function useExample() {
  const form = useFormStore({ defaultValues: boat });
  return [
    <Text key="form" field={form.field('name')} />,
    <Text key="row" field={form.field(bow)} />,
    <Text key="store" field={lay(boat).using('name')} />,
    <Text key="redux" field={focusStore(store).using('name')} />,
    // @ts-expect-error -- it holds a number
    <Text key="wrong" field={form.field('kilos')} />,
  ];
});

test('a Field is a Focus, also where its type is generic', function useExample() {
  const asFocus = <T,>(field: Field<T>): Focus<T> => field;
  const root = useFormStore({ defaultValues: boat }).field('');
  expectTypeOf(asFocus(root).focus('crew[0].name').get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(root.using('kilos')).toEqualTypeOf<Field<number>>();
  expectTypeOf(useFocus(root.using('name'))).toEqualTypeOf<string>();
  expectTypeOf(derive([root.using('kilos')], (kilos) => [kilos]).get()).toEqualTypeOf<number[]>();
  persist(root, { key: 'boat', version: 1, migrate: () => boat });
  connectDevTools(root);
  // @ts-expect-error -- a store's Focus cannot be validated or reset
  const field: Field<string> = lay('');
  return field;
});

test('a row of a store may have gone', function useExample() {
  const { value, set } = useField(lay(boat).focus(bow), { deps: [lay(1)] });
  expectTypeOf(value).toEqualTypeOf<string | undefined>();
  expectTypeOf(set).toEqualTypeOf<(value: string) => void>();
  expectTypeOf(useField(lay(1)).value).toEqualTypeOf<number>();
  // @ts-expect-error -- it cannot be written
  useField(derive([lay(1)], String));
});
