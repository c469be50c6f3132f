// A form's inputs, as a browser would post them, read back as the form holds them.
import { numberText } from '@optics/core/text';
import { forAllAsync } from '@optics/testing';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { readForm } from '../../src/form/server/index.js';
import { useField, useFieldList } from '../../src/index.js';
import { BOTH_HOOKS, mountWith } from '../support/both-hooks.js';
import { mountStore } from '../support/helpers.js';

const price = numberText('de');
const convert = { 'rows[*].price': price };
const DAYS = [1, 2, 3];

function Native({ field, as: Tag = 'input', convert, ...props }) {
  return <Tag {...useField(field, { convert }).props} {...props} />;
}

function Order({ field }) {
  const { rows } = useFieldList(field.focus('rows'));
  const at = field.focus;
  return (
    <form>
      <Native field={at('name')} />
      <Native field={at('note')} as="textarea" />
      <Native field={at('["a.b"]["0"]')} />
      <Native field={at('age')} type="number" />
      <Native field={at('on')} type="date" />
      <Native field={at('agreed')} type="checkbox" />
      {DAYS.map((day) => (
        <Native key={day} field={at('days')} type="checkbox" value={day} />
      ))}
      {DAYS.map((size) => (
        <Native key={size} field={at('size')} type="radio" value={size} />
      ))}
      <Native field={at('swims')} as="select">
        <option>true</option>
        <option>false</option>
      </Native>
      <Native field={at('tags')} as="select" multiple>
        {['a', 'b', '3'].map((tag) => (
          <option key={tag}>{tag}</option>
        ))}
      </Native>
      {rows.map((row) => (
        <p key={row.key}>
          <Native field={row.field.focus('price')} convert={price} />
          <Native field={row.field.focus('done')} type="checkbox" />
          <Native field={row.field.focus('parts.count')} type="number" />
        </p>
      ))}
    </form>
  );
}

const record = (model) => fc.record(model, { noNullPrototype: true });
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0 || 0);
const line = fc.string({ unit: 'grapheme' });
const order = (minLength) =>
  record({
    name: line,
    note: fc.array(line).map((lines) => lines.join('\n')),
    'a.b': record({ 0: line }),
    age: minLength > 0 ? number : fc.option(number),
    on: fc.integer({ min: -700_000, max: 2_000_000 }).map((day) => new Date(day * 86_400_000)),
    agreed: fc.boolean(),
    days: fc.subarray(DAYS, { minLength }),
    size: fc.constantFrom(...DAYS),
    swims: fc.boolean(),
    tags: fc.subarray(['a', 'b', '3']),
    rows: fc.array(
      record({
        price: fc.integer().map((cents) => cents / 100),
        done: fc.boolean(),
        parts: record({ count: fc.integer() }),
      }),
      { minLength, maxLength: 4 },
    ),
  });

const schema = z.object({
  name: z.string(),
  note: z.string(),
  'a.b': z.record(z.string(), z.string()),
  age: z.number().nullable(),
  on: z.date(),
  agreed: z.boolean(),
  days: z.array(z.number()),
  size: z.number(),
  swims: z.boolean(),
  tags: z.array(z.string()),
  rows: z.array(
    z.object({ price: z.number(), done: z.boolean(), parts: z.object({ count: z.number() }) }),
  ),
});

/** As a browser encodes it. */
const posted = (form) =>
  new URLSearchParams(
    [...new FormData(form)].map(([name, text]) => [name, text.replaceAll('\n', '\r\n')]),
  );

test.each([
  ['the defaults, which have a row of each list', order(1), undefined],
  ['the schema', order(0), schema],
])('random values read back, with types from %s', async (_, defaults, schema) => {
  await forAllAsync(
    fc.tuple(defaults, order(0)),
    async ([defaultValues, values]) => {
      const { form } = mountStore({ defaultValues }, ({ form }) => (
        <Order field={form.field('')} />
      ));
      await act(() => form.setValue('', values));
      const result = await readForm(posted(document.forms[0]), {
        defaultValues,
        schema,
        convert,
      });
      cleanup();
      expect(result).toEqual({ ok: true, value: form.getValue() });
    },
    100,
  );
});

test.each(BOTH_HOOKS)('%s: a box that is ticked with no script posts a tick', async (_, Owner) => {
  const options = { defaultValues: { agreed: false }, errors: undefined };
  const page = <Owner options={options} paths={['agreed']} seen={new Map()} />;
  const container = document.createElement('div');
  container.innerHTML = renderToString(page);
  const box = Object.assign(container.querySelector('input'), { type: 'checkbox', checked: true });
  expect(await readForm(posted(box.form), options)).toEqual({ ok: true, value: { agreed: true } });
});

test.each(BOTH_HOOKS)(
  '%s takes a refusal as it is, and shows each error where it belongs',
  async (_, Owner) => {
    const schema = z
      .object({
        tags: z
          .array(z.string().max(1, 'Long'))
          .min(3, 'Few')
          .refine((tags) => tags[0] === 'z', 'Unsorted'),
        nick: z.string().min(3, 'Short').regex(/^\d/, 'No digit'),
        'a.b': z.string().min(1, 'Dotted'),
      })
      .refine(() => false, 'Closed')
      .refine(() => false, { path: ['message'], message: 'Stray' });
    const defaultValues = { tags: [], nick: '', 'a.b': '' };
    const { error } = await readForm(new URLSearchParams('tags=a&tags=bb&nick=x'), {
      defaultValues,
      schema,
    });
    const { values, errors } = JSON.parse(JSON.stringify(error));

    const view = mountWith(Owner, { defaultValues: values, errors }, []);
    const shown = view.state().errors;
    expect(view.values()).toEqual({ tags: ['a', 'bb'], nick: 'x', 'a.b': '' });
    expect(
      [
        shown.tags,
        shown.tags[0],
        shown.tags[1],
        shown.nick,
        shown['a.b'],
        shown.root,
        shown.message,
      ].map((it) => it?.message),
    ).toEqual(['Few Unsorted', undefined, 'Long', 'Short', 'Dotted', 'Closed', 'Stray']);
  },
);
