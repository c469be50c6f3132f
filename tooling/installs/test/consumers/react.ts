import { optic } from '@optics/core';
import { useField, useForm, useFormStore, type Field } from '@optics/react';
import { readForm } from '@optics/react/server';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

interface StandardSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => { value: T };
    readonly types?: { input: T; output: T };
  };
}

type Pot = { maker: { mark: string } };

function Mark() {
  const form = useFormStore<Pot>({ defaultValues: { maker: { mark: 'KV' } } });
  const field: Field<string> = form.field(optic<Pot>().focus('maker.mark'));
  // @ts-expect-error there is no such key
  form.field('maker.age');
  return useField(field).value;
}
console.log(renderToString(createElement(Mark)));

const schema = {} as StandardSchema<{ tags: string[] }>;
export const useTags = (): Field<string[]> =>
  useFormStore({ schema, defaultValues: { tags: [] } }).field('tags');
export const useOpen = () => useForm({ schema, defaultValues: { tags: [] } });
export const read = (post: unknown) => readForm(post, { defaultValues: { n: 0 } });
