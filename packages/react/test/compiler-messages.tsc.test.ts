import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

const compiler = createCompiler(`
  import { numberText } from '@optics/core/text';
  import { useField, useFieldList, useForm, useFormStore, useFractalForm, useLensField, type Field } from '@optics/react';
  import { readForm } from '@optics/react/server';
  import { z } from 'zod';
  const defaultValues = { name: '', rows: [{ n: 1, tag: '' }] };
  const form = useForm({ defaultValues });
  const store = useFormStore({ defaultValues });
`);

test.each([
  [`form.register('rows.0.nn')`, '"rows.0.n" | "rows.0.tag"'],
  [`form.register('rows[*].n')`, '"rows[0]"'],
  [`form.getValue('rows[-1]')`, '"rows[0]"'],
  [`form.setValue('rows[0].n', '1')`, `'string' is not assignable to parameter of type 'number'`],
  [`form.array.append('rows', { n: 1 })`, `Property 'tag' is missing`],
  [`form.array.clear('name')`, 'the value at this path is not an array'],
  [`form.array.clear('rwos')`, '"rows"'],
  [`<form.Error for="nmae" />`, '"name" | "rows"'],
  [`store.field('nmae')`, '"name" | "rows"'],
  [`store.field('').reshape({ title: 'nmae' })`, '"name" | "rows"'],
  [
    `const wrong: Field<string> = store.field('rows.0.n')`,
    `'Field<number>' is not assignable to type 'Field<string>'`,
  ],
  [`useField(store.field('name'), { convert: numberText() })`, 'not assignable'],
  [`useFieldList(store.field('name'))`, 'not assignable'],
  [`useLensField(useFractalForm(defaultValues).useFormLens, 'nmae')`, '"name" | "rows"'],
  [
    `useFormStore({ defaultValues, schema: z.object({ age: z.number() }) }).getValue('age').toFixed()`,
    `possibly 'undefined'`,
  ],
  [`store.handleSubmit(console.log, 1)`, `'number' is not assignable`],
  [
    `readForm(0, { defaultValues, convert: { 'rows[*].nn': numberText() } })`,
    'the values have no such path',
  ],
  [`readForm(0, { defaultValues, convert: { 'rows[*].tag': numberText() } })`, 'not assignable'],
])('%s', (code, message) => {
  expect(compiler.errors(code)).toContain(message);
});

test('a field of the wrong type gets a short message', () => {
  const message = compiler.errors(`const wrong: Field<string> = store.field('rows.0.n')`);
  expect(message).toMatch(/'string' is not assignable to type 'number'\.$/);
  expect(message.length).toBeLessThan(400);
});
