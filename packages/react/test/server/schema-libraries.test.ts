// What `readForm` learns from each library's schemas.
import { deepFreeze } from '@optics/testing';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { readForm } from '../../src/form/server/index.js';

async function read(text, defaultValues, schema) {
  const options = { defaultValues: deepFreeze(defaultValues), schema };
  const result = await readForm(new URLSearchParams(text), options);
  return result.ok ? result.value : result.error;
}

describe('a schema that reads text by itself gets the text', () => {
  const isAye = (text) => text === 'aye';
  test.each([
    ['z.preprocess', z.object({ it: z.preprocess(isAye, z.boolean()) })],
    ['an optional one', z.object({ it: z.preprocess(isAye, z.boolean()).nullish() })],
    ['an async one', z.object({ it: z.preprocess(async (it) => isAye(it), z.boolean()) })],
    ['z.unknown', z.object({ it: z.unknown().transform(isAye).pipe(z.boolean()) })],
    ['z.transform', z.object({ it: z.transform(isAye) })],
    ['z.stringbool', z.object({ it: z.stringbool({ truthy: ['aye'], falsy: ['nay'] }) })],
    ['valibot', v.object({ it: v.pipe(v.unknown(), v.transform(isAye), v.boolean()) })],
    ['valibot, from text', v.object({ it: v.pipe(v.string(), v.transform(isAye)) })],
    ['yup', yup.object({ it: yup.boolean().transform((_, text) => isAye(text)) })],
    ['ArkType', type({ it: type('string').pipe(isAye) })],
  ])('%s', async (_, schema) => {
    expect(await read('it=aye', { it: false }, schema)).toEqual({ it: true });
    expect(await read('it=nay', { it: false }, schema)).toEqual({ it: false });
  });

  const german = z.preprocess(
    (it) => (typeof it === 'string' ? Number(it.replaceAll('.', '').replace(',', '.')) : it),
    z.number('No number'),
  );
  const blankToNothing = z.preprocess((it) => it || undefined, z.number().optional());
  const asList = z.preprocess((it) => [it].flat(), z.array(z.number()));
  test.each([
    ['it=1.000', german, 0, 1000],
    ['it=4,5', german, 0, 4.5],
    ['it=1.000&it=2', z.array(german), [2, 1000], [1000, 2]],
    ['it[0].n=1.000', z.array(z.object({ n: german })), [], [{ n: 1000 }]],
    ['it=a,b', z.preprocess((text) => text.split(','), z.array(z.string())), [], ['a', 'b']],
    ['it=', german.nullable(), 1, null],
    ['it=', german.optional(), undefined, undefined],
    // These functions only tidy a value that already has its type.
    ['it=3', blankToNothing, 1, 3],
    ['it=', blankToNothing, 1, undefined],
    ['it=3.14', z.preprocess((n) => Number(n.toFixed(1)), z.number()), 0, 3.1],
    ['it=on', z.preprocess((it) => it === true, z.boolean()), false, true],
    ['it=accepted', z.preprocess((it) => it === true, z.boolean()), false, true],
    ['it=accepted', z.preprocess((it) => it === true || it === 'on', z.boolean()), false, true],
    ['it=on', z.preprocess((it) => it !== true, z.boolean()), false, false],
    ['it=on', z.preprocess((it) => it === true, z.boolean().transform(Number)), false, 1],
    ['it=false', z.preprocess(Boolean, z.boolean().transform(Number)), true, 0],
    ['it=0', z.preprocess((it) => (it === 0 ? null : it), z.coerce.number().nullable()), 1, null],
    ['it=', z.preprocess((it) => it ?? undefined, z.coerce.number().optional()), 1, undefined],
    ['it=', z.preprocess((it) => it ?? 5, z.coerce.number()), 1, 5],
    ['it=false', z.preprocess(Boolean, z.boolean()), true, false],
    ['it=3', z.preprocess((it) => it, z.number().catch(0)), 1, 3],
    ['it=3', blankToNothing.catch(0).optional(), 1, 3],
    ['it=true', z.union([z.boolean(), german]), false, true],
    ['it=a', z.preprocess((it) => (Array.isArray(it) ? it : []), z.array(z.string())), [], ['a']],
    ['it=3', z.preprocess((it) => (Number.isFinite(it) ? it : null), z.number().nullable()), 0, 3],
    ['it=3', z.preprocess((it) => it, z.number().catch(9).optional()), 0, 3],
    ['it=nein', z.preprocess((it) => it === true || it === 'ja', z.boolean()), true, false],
    ['it=maybe', z.preprocess((it) => it === true || it === 'yes', z.boolean()), true, false],
    ['it=3', z.preprocess((it) => (it.trim ? Number(it) : null), z.number().nullable()), 1, 3],
    ['it=&it=3', z.preprocess((it) => [it].flat().map(Number), z.array(z.number())), [], [3]],
    ['it=3', asList, [], [3]],
    ['it=3&it=4', asList, [], [3, 4]],
    ['it.n=3', z.preprocess((it) => it ?? {}, z.object({ n: z.number() })), {}, { n: 3 }],
  ])('%s (%#)', async (text, part, it, expected) => {
    expect(await read(text, { it }, z.object({ it: part }))).toEqual({ it: expected });
  });

  const atLeastFive = z.number().min(5, 'Small');
  test.each([
    ['it=lots', german, 9, 'Expected a number'],
    ['it=1.000', german.pipe(z.number().max(500, 'Large')), '1.000', 'Large'],
    ['it=3', z.preprocess((it) => (it === '' ? undefined : it), atLeastFive), 3, 'Small'],
    ['it=3', z.preprocess((n) => Number(n.toFixed(1)), atLeastFive), 3, 'Small'],
    ['it=x', z.preprocess((n) => Number(n.toFixed(1)), atLeastFive), 9, 'Expected a number'],
    ['it=x', z.preprocess(BigInt, z.bigint()), 9, 'Expected a whole number'],
  ])('%s is refused for its real fault (%#)', async (text, part, it, message) => {
    expect(await read(text, { it: 9 }, z.object({ it: part }))).toEqual({
      values: { it },
      errors: { it: message },
    });
  });

  test('values go back to the form with their types, unless the text means something else', async () => {
    const schema = z.object({ a: german, b: german, name: z.string().min(1) });
    const { values } = await read('a=3&b=4,5&name=', { a: 0, b: 0, name: '' }, schema);
    expect(values).toEqual({ a: 3, b: '4,5', name: '' });
  });

  const noNaN = yup.number().transform((it) => (Number.isNaN(it) ? undefined : it));
  const day = yup.date().transform((it, text) => (text === '' ? null : it));
  test.each([
    ['it=12x', noNaN, 0, { values: { it: 0 }, errors: { it: 'Expected a number' } }],
    ['it=2027-03-04', day, new Date(0), { it: new Date('2027-03-04') }],
    ['it=3', yup.mixed().transform((it) => it ?? undefined), 0, { it: 3 }],
    ['it=agree', yup.mixed().transform((it) => it ?? undefined), false, { it: true }],
    [
      'it=2027-02-31',
      day,
      new Date(0),
      { values: { it: new Date(0) }, errors: { it: 'Expected a date' } },
    ],
    ['it=1&it=0', yup.array(yup.number()).compact(), [1], { it: [1] }],
    ['it=', yup.array().ensure(), [], { it: [] }],
    ['it=&it=3', yup.array(yup.number().nullable()), [], { it: [null, 3] }],
  ])("yup's usual transforms leave %s as it is meant", async (text, part, it, expected) => {
    expect(await read(text, { it }, yup.object({ it: part }))).toEqual(expected);
  });

  test('in a row of yup, beside fields that keep the types of their defaults', async () => {
    const row = yup.object({
      cents: yup.number().transform((_, text) => Number(text.replace(',', ''))),
      done: yup.boolean(),
    });
    const defaults = { rows: [{ cents: 0, done: false }], note: '' };
    expect(
      await read(
        'rows[0].cents=4,50&rows[0].done=on',
        defaults,
        yup.object({ rows: yup.array(row) }),
      ),
    ).toEqual({ rows: [{ cents: 450, done: true }], note: '' });
  });
});

describe('types that no default gives', () => {
  const text = 'id=9007199254740993&beds.north=2&ticks.weeded=on&rows[0].n=1&limit=5';
  const expected = {
    id: 9007199254740993n,
    beds: { north: 2 },
    ticks: { weeded: true },
    rows: [{ n: 1, done: { dug: false } }],
    limit: 5n,
  };
  test.each([
    [
      'zod',
      z.object({
        id: z.int64(),
        beds: z.looseRecord(z.string().regex(/^\p{L}+$/u), z.number()),
        ticks: z.record(z.string(), z.boolean()),
        rows: z.array(z.object({ n: z.number(), done: z.record(z.enum(['dug']), z.boolean()) })),
        limit: z.literal(5n),
      }),
    ],
    [
      'valibot',
      v.object({
        id: v.bigint(),
        beds: v.record(v.string(), v.nullable(v.number())),
        ticks: v.objectWithRest({}, v.boolean()),
        rows: v.array(v.object({ n: v.number(), done: v.strictObject({ dug: v.boolean() }) })),
        limit: v.picklist([5n]),
      }),
    ],
    [
      'ArkType',
      type({
        id: 'bigint',
        beds: { '[/^n/]': 'number' },
        ticks: 'Record<string, boolean>',
        rows: type({ n: 'number', done: "Record<'dug', boolean>" }).array(),
        limit: '5n',
      }),
    ],
  ])('%s', async (_, schema) => {
    expect(await read(text, { id: null, beds: {}, ticks: {}, rows: [] }, schema)).toEqual(expected);
  });

  test("valibot's unions, tuples, dates and optional keys", async () => {
    const schema = v.intersect([
      v.object({
        pay: v.variant('by', [
          v.object({ by: v.literal('card'), code: v.number() }),
          v.object({ by: v.literal('bank'), code: v.string() }),
        ]),
        email: v.optional(v.pipe(v.string(), v.email())),
      }),
      v.object({ pair: v.tuple([v.date(), v.boolean()]), later: v.lazy(() => v.number()) }),
    ]);
    const defaults = { pay: { by: 'card', code: 0 }, later: 0 };
    expect(
      await read('pay.by=bank&pay.code=07&email=&pair[0]=2027-03-04&later=2', defaults, schema),
    ).toStrictEqual({
      pay: { by: 'bank', code: '07' },
      pair: [new Date('2027-03-04'), false],
      later: 2,
    });
  });

  test.each([
    ['it=3', v.union([v.custom(Number.isFinite), v.literal('')]), 0, 3],
    ['it.n=3', v.union([v.lazy(() => v.object({ n: v.string() })), v.string()]), null, { n: '3' }],
    ['it=on', v.union([v.boolean(), v.string()]), false, true],
    ['', v.fallback(v.boolean(), true), undefined, true],
    ['it=', v.optional(v.string(), 'none'), undefined, ''],
    ['it=', v.optional(v.nullable(v.string()), 'none'), undefined, ''],
    ['it=', v.fallback(v.string(), 'none'), undefined, ''],
  ])('where valibot leaves room, %s is read by the defaults', async (text, part, it, expected) => {
    expect(await read(text, it === undefined ? {} : { it }, v.object({ it: part }))).toEqual({
      it: expected,
    });
  });

  test('a record that may be left out stays out', async () => {
    const done = z.object({ dug: z.boolean() });
    const schema = z.object({
      a: done.optional(),
      b: done.nullable(),
      c: done.prefault({ dug: true }),
    });
    expect(await read('', { b: null }, schema)).toEqual({ b: null, c: { dug: true } });
  });
});

test.each([
  ['zod', z.object({ r: z.array(z.object({ n: z.number().min(2) })) })],
  ['valibot', v.object({ r: v.array(v.object({ n: v.pipe(v.number(), v.minValue(2)) })) })],
  ['yup', yup.object({ r: yup.array(yup.object({ n: yup.number().min(2) })) })],
  ['ArkType', type({ r: type({ n: 'number >= 2' }).array() })],
])('%s names a row by its index', async (_, schema) => {
  const { errors } = await read('r[0].n=1&r[1].n=x', { r: [{ n: 0 }, { n: 0 }] }, schema);
  expect(Object.keys(errors).sort()).toEqual(['r[0].n', 'r[1].n']);
});
