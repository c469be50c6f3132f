import { optic } from '@optics/core';
import { useField, useFormStore, type Field } from '@optics/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

type Pot = { maker: { mark: string } };

function Mark() {
  const form = useFormStore<Pot>({ defaultValues: { maker: { mark: 'KV' } } });
  const field: Field<string> = form.field(optic<Pot>().focus('maker.mark'));
  // @ts-expect-error there is no such key
  form.field('maker.age');
  return useField(field).value;
}
console.log(renderToString(createElement(Mark)));
