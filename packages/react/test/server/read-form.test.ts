import { numberText } from '@optics/core/text';
import { deepFreeze } from '@optics/testing';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readForm } from '../../src/form/server/index.js';

const post = (text) => new URLSearchParams(text);
const read = (text, defaultValues, options = {}) =>
  readForm(typeof text === 'string' ? post(text) : text, {
    defaultValues: deepFreeze(defaultValues),
    ...options,
  });

async function valuesOf(...args: Parameters<typeof read>) {
  const result = await read(...args);
  expect(result.error?.errors).toBeUndefined();
  return result.value;
}

function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

describe('types from the defaults', () => {
  test.each([
    [
      'both spellings',
      'rows.0.n=1&rows[1].n=-2.5e1',
      { rows: [{ n: 0 }] },
      { rows: [{ n: 1 }, { n: -25 }] },
    ],
    ['a name it does not know is text', 'a.b[0]=1&c=', {}, { a: { b: ['1'] }, c: '' }],
    ['digits stay text for a text', 'zip=007', { zip: '' }, { zip: '007' }],
    ['an empty number', 'n=', { n: 3 }, { n: null }],
    [
      'booleans',
      'a=on&b=true&c=false&d=',
      { a: false, b: false, c: true, d: true },
      { a: true, b: true, c: false, d: false },
    ],
    ['a hidden input before a checkbox', 'a=false&a=on', { a: false }, { a: true }],
    [
      'what is not posted',
      '',
      { on: true, tags: ['a'], home: { near: true, town: 'Oban' }, none: null },
      { on: false, tags: [], home: { near: false, town: 'Oban' }, none: null },
    ],
    ['choices', 'days=3&days=5&one=x', { days: [1], one: [] }, { days: [3, 5], one: ['x'] }],
    [
      'the choices of the default, in its order',
      'days=a&days=b',
      { days: ['b', 'a'] },
      { days: ['b', 'a'] },
    ],
    ['several entries on null', 'days=a&days=b', { days: null }, { days: ['a', 'b'] }],
    ['an input that began empty and is', 'a=&b=', { a: null, b: undefined }, { a: null }],
    [
      'a new row has no default',
      'rows[0].n=1&rows[1].n=2',
      { rows: [{ id: 7, n: 0, done: true }] },
      {
        rows: [
          { id: 7, n: 1, done: false },
          { n: 2, done: false },
        ],
      },
    ],
    [
      'a row with no box ticked',
      'rows[1].done=on',
      { rows: [{ done: true }] },
      { rows: [{ done: false }, { done: true }] },
    ],
    [
      'a record of numbers',
      'cart[64000].n=2&other["3"]=x',
      { cart: { 64000: { n: 0 } } },
      { cart: { 64000: { n: 2 } }, other: { 3: 'x' } },
    ],
    [
      'last rows with no box ticked',
      'rows[0].done=on',
      {
        rows: [
          { id: 1, done: false },
          { id: 2, done: true },
        ],
      },
      {
        rows: [
          { id: 1, done: true },
          { id: 2, done: false },
        ],
      },
    ],
    ['a null in the first row', 'n[0]=1&n[1]=2&n[2]=3', { n: [null, 5] }, { n: [1, 2, 3] }],
    ['a list at the top', '[0]=1&1=2', [0], [1, 2]],
    ['line ends', 'note=a%0D%0Ab%0Dc', { note: '' }, { note: 'a\nb\nc' }],
    ["React's entries", '$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k', { a: '' }, { a: '' }],
    [
      'names that objects inherit',
      'constructor.prototype.x=1&toString=a',
      {},
      { constructor: { prototype: { x: '1' } }, toString: 'a' },
    ],
  ])('%s', async (_, text, defaultValues, expected) => {
    expect(JSON.stringify(await valuesOf(text, defaultValues), null, 1)).toBe(
      JSON.stringify(expected, null, 1),
    );
  });

  const local = (text) => new Date(text);
  test.each([
    ['2027-03-04', new Date('2020-01-01'), new Date('2027-03-04')],
    ['0050-03-04', new Date('2020-01-01'), new Date('0050-03-04')],
    ['12027-03-04', new Date('2020-01-01'), new Date('+012027-03-04')],
    ['2027-03-04', local('2020-01-01T09:30'), local('2027-03-04T09:30')],
    ['2027-02', new Date('2020-01-31'), new Date('2027-02-28')],
    ['2026-W53', new Date('2020-01-01'), new Date('2026-12-30')],
    ['18:45', local('2020-01-01T09:30:10'), local('2020-01-01T18:45:10')],
    ['2027-03-04T18:45:20.5', local('2020-01-01T09:30'), local('2027-03-04T18:45:20.500')],
    ['2027-03-04T18:45:00.000Z', new Date(0), new Date('2027-03-04T18:45Z')],
    ['', new Date(0), null],
  ])('the Date %s', async (text, on, expected) => {
    expect(await valuesOf(`on=${text}`, { on })).toEqual({ on: expected });
  });

  test('a day and a time share a Date', async () => {
    const on = local('2020-01-01T09:30');
    expect(await valuesOf('on=2027-03-04&on=18:45', { on })).toEqual({
      on: local('2027-03-04T18:45'),
    });
  });

  test('files', async () => {
    const [chart, none] = [new File(['x'], 'chart.png'), new File([], '')];
    const blank = new File([], 'blank.txt');
    const data = formData(
      ['a', chart],
      ['b', none],
      ['many', chart],
      ['many', blank],
      ['no', none],
    );
    const { a, b, many, no } = await valuesOf(data, { a: null, b: null, many: [], no: [] });
    expect([a.name, b, many.map((file) => file.name), no]).toEqual([
      'chart.png',
      null,
      ['chart.png', 'blank.txt'],
      [],
    ]);

    data.append('name', chart);
    expect((await read(data, { a: null, b: null, many: [], no: [], name: 'x' })).error).toEqual({
      values: { a: null, b: null, many: [], no: [], name: 'x' },
      errors: { name: 'Expected text, not a file' },
    });
  });

  test.each([
    ...['12-', ' 1', '0x10', 'Infinity', '1e999'].map((text) => [text, 1, 'Expected a number']),
    ...['2027-02-29', '2027-13', '2027-W53', '24:00', 'May 4', '999999-01-01'].map((text) => [
      text,
      new Date(0),
      'Expected a date',
    ]),
  ])('%s does not parse', async (text, it, message) => {
    const { error } = await read(new URLSearchParams({ it: text, kept: 'typed' }), {
      it,
      kept: '',
    });
    expect(error).toEqual({ values: { it, kept: 'typed' }, errors: { it: message } });
  });
});

describe('types from a schema', () => {
  const defaultValues = { age: null, rows: [], sizes: [] };
  const text =
    'age=4&rows[0].n=2&rows[0].on=2027-03-04&rows[1].n=3&rows[1].on=2027-03-05&rows[1].done=on&sizes=38';
  const rows = [
    { n: 2, on: new Date('2027-03-04'), done: false },
    { n: 3, on: new Date('2027-03-05'), done: true },
  ];

  test.each([
    [
      'zod',
      z.object({
        age: z.int(),
        rows: z.array(z.object({ n: z.number(), on: z.date(), done: z.boolean() })),
        sizes: z.array(z.literal([38, 40])),
      }),
    ],
    [
      'ArkType',
      type({
        age: 'number.integer',
        rows: type({ n: type('number').narrow((n) => n > 0), on: 'Date', done: 'boolean' }).array(),
        sizes: '(38 | 40)[]',
      }),
    ],
  ])('%s', async (_, schema) => {
    expect(await valuesOf(text, defaultValues, { schema })).toEqual({ age: 4, rows, sizes: [38] });
  });

  test('one with no JSON Schema leaves it to the defaults, and gives its output', async () => {
    const schema = v.object({ n: v.number(), name: v.pipe(v.string(), v.trim()) });
    expect(await valuesOf('n=2&name=+a&extra=1', { n: 0, name: '' }, { schema })).toEqual({
      n: 2,
      name: 'a',
    });
  });

  test('the tag of a union picks the member', async () => {
    const schema = z.object({
      pay: z.discriminatedUnion('by', [
        z.strictObject({ by: z.literal('card'), code: z.number(), keep: z.boolean() }),
        z.strictObject({ by: z.literal('bank'), code: z.string(), copies: z.array(z.string()) }),
      ]),
    });
    const pay = async (text) =>
      (await valuesOf(text, { pay: { by: 'card', code: null } }, { schema })).pay;
    expect(await pay('pay.code=07')).toEqual({ by: 'card', code: 7, keep: false });
    expect(await pay('pay.by=bank&pay.code=07')).toEqual({ by: 'bank', code: '07', copies: [] });
  });

  test('references, records, tuples, intersections and what may be left out', async () => {
    const tree = z.object({
      n: z.number(),
      get kids() {
        return z.array(tree);
      },
    });
    const schema = z.object({
      tree,
      scores: z.record(z.string(), z.number()),
      pair: z.tuple([z.string(), z.number()]),
      both: z.intersection(z.object({ a: z.number() }), z.object({ b: z.boolean() })),
      limit: z.union([z.literal('all'), z.number()]).array(),
      email: z.email().optional(),
      age: z.number().optional(),
      height: z.number().nullish(),
      home: z.object({ near: z.boolean() }).optional(),
    });
    const text =
      'tree.n=1&tree.kids[0].n=2&scores.5=6&pair[0]=1&pair[1]=2&both.a=3&limit=all&limit=4&email=&age=&height=';
    expect(await valuesOf(text, {}, { schema })).toStrictEqual({
      tree: { n: 1, kids: [{ n: 2, kids: [] }] },
      scores: { 5: 6 },
      pair: ['1', 2],
      both: { a: 3, b: false },
      limit: ['all', 4],
      height: null,
    });
  });

  test('the defaults of one member stay out of another', async () => {
    const schema = z.discriminatedUnion('by', [
      z.strictObject({ by: z.literal('card'), number: z.string(), keep: z.boolean() }),
      z.strictObject({ by: z.literal('bank'), iban: z.string() }),
    ]);
    const card = { by: 'card', number: '1', keep: true };
    expect(await valuesOf('by=bank&iban=X', card, { schema })).toEqual({ by: 'bank', iban: 'X' });
  });

  test.each([
    ['it=3', z.union([z.number(), z.literal('')]), '', 3],
    ['it=', z.union([z.number(), z.literal('')]), '', ''],
    ['it=3', z.union([z.number(), z.literal('auto')]), 'auto', 3],
    ['it[0]=a', z.tuple([z.string(), z.boolean()]), undefined, ['a', false]],
    ['', z.array(z.string()).min(1).optional(), undefined, undefined],
    ['', z.boolean().default(true), undefined, true],
    ['', z.boolean().default(true), true, false],
  ])('%s is what the form would hold (%#)', async (text, part, it, expected) => {
    expect((await valuesOf(text, { it }, { schema: z.object({ it: part }) })).it).toEqual(expected);
  });

  test('an upload takes the place of an address', async () => {
    const schema = z.object({ it: z.union([z.string(), z.instanceof(File)]) });
    const data = formData(['it', new File(['x'], 'new.png')]);
    expect((await valuesOf(data, { it: '/old.png' }, { schema })).it.name).toBe('new.png');
  });

  test('a question that was not answered stays so', async () => {
    const schema = z.object({
      swims: z.boolean('Say'),
      days: z.array(z.string()),
      or: z.array(z.string()).nullable(),
    });
    const { error } = await read('', { swims: null, days: null, or: null }, { schema });
    expect(error).toEqual({
      values: { swims: null, days: [], or: null },
      errors: { swims: 'Say' },
    });
  });
});

test('converters go first, by path, and text that was not edited keeps the exact default', async () => {
  const defaultValues = { lines: [{ price: 1.2345678 }], fee: null, tip: 1 };
  const german = numberText('de', { maximumFractionDigits: 2 });
  const convert = { 'lines[*].price': german, fee: german, tip: german };
  const shown = german.reverseGet(1.2345678);
  expect(
    await valuesOf(`lines.0.price=${shown}&lines[1].price=1.000,5&fee=`, defaultValues, {
      convert,
    }),
  ).toEqual({
    lines: [{ price: 1.2345678 }, { price: 1000.5 }],
    fee: null,
    tip: 1,
  });
  const { error } = await read('tip=lots', defaultValues, { convert });
  expect(error.errors).toEqual({ tip: german.tryGet('lots').error });
});

test('plain values go to the schema as they are', async () => {
  const schema = z.object({ n: z.number('A number'), on: z.date() });
  const options = [{ n: 0, on: new Date(1) }, { schema }] as const;
  expect(await valuesOf({ n: 2, on: new Date(0) }, ...options)).toEqual({ n: 2, on: new Date(0) });
  expect((await read({ n: '2', on: new Date(0) }, ...options)).error.errors).toEqual({
    n: 'A number',
  });
});

test.each([
  [{ defaultValues: null }, 'expected an object as defaultValues'],
  [{ defaultValues: {}, schema: {} }, 'expected a Standard Schema'],
  [{ defaultValues: {}, convert: { a: Number } }, 'readForm at a expected an optic as a converter'],
  [{ defaultValues: {}, convert: { 'a[-1]': numberText() } }, 'no negative index'],
])("the program's own mistakes throw: %#", async (options, message) => {
  await expect(readForm(post('a=1'), options)).rejects.toThrow(message);
});
