import { numberText } from '@optics/core/text';
import { deepFreeze, forAllAsync, times } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { readForm } from '../../src/form/server/index.js';
import { workOf } from '../support/work.js';

const defaultValues = deepFreeze({
  name: '',
  n: 0,
  on: new Date(0),
  rows: [{ n: 0, done: true, tags: [] }],
  free: null,
});
const node = z.union([
  z.object({
    n: z.number(),
    get free() {
      return node.optional();
    },
  }),
  z.object({
    name: z.string(),
    get free() {
      return node.optional();
    },
  }),
]);
const schema = z.object({
  name: z.string(),
  rows: z.array(z.object({ n: z.number().nullable(), done: z.boolean() })),
  free: node.nullable(),
});
const read = (input, options = {}) => readForm(input, { defaultValues, ...options });

test.each([
  ['__proto__.admin', 'The name "__proto__.admin" is not the path of a field'],
  ['free["\\u005f_proto__"]', 'is not the path of a field'],
  ['rows[].n', 'is not the path of a field'],
  ['n[]', 'The field "n" is not a list'],
  ['free[__proto__]', 'is not the path of a field'],
  ['rows[-1].n', 'is not the path of a field'],
  ['rows[*].n', 'is not the path of a field'],
  ['', 'is not the path of a field'],
  ['x'.repeat(1001), 'A name is longer than 1000 characters'],
  ['free' + '.a'.repeat(32), 'nested more than 32 levels'],
  ['rows[4294967294].n', 'rows that are skipped to more than 1000'],
  ['rows[1001].n', 'rows that are skipped to more than 1000'],
  ['rows.length', 'The field "rows" is a list, and has no row "length"'],
  ['n.digits', 'The field "n" has no parts'],
  ['on.time', 'The field "on" has no parts'],
])('the name %s is refused, and the other entries are kept', async (name, message) => {
  const { error } = await read(
    new URLSearchParams([
      [name, '1'],
      ['name', 'Tern'],
    ]),
    { schema },
  );
  expect(error.errors).toEqual({ root: expect.stringContaining(message) });
  expect(error.values.name).toBe('Tern');
});

test('a name cannot be both a value and a parent', async () => {
  for (const text of ['free=1&free.a=2', 'free.a=2&free=1'])
    expect((await read(new URLSearchParams(text))).error.errors.root).toContain(
      'both a value and parts',
    );
});

test('the limits are met exactly', async () => {
  const isRead = async (entries) => (await read(new URLSearchParams(entries))).ok;
  const flat = (count) => times(count, (index) => [`free.k${index}`, '']);
  expect([await isRead(flat(10_000)), await isRead(flat(10_001))]).toEqual([true, false]);
  expect(await isRead([['free' + '.a'.repeat(31), '']])).toBe(true);
  const skipping = (last) => [
    ['rows[600].n', '1'],
    [`free[${last}]`, ''],
  ];
  expect([await isRead(skipping(400)), await isRead(skipping(401))]).toEqual([true, false]);
});

test.each([
  ['free.k', 10_001, 'The form has more than 10000 entries'],
  ['free[', 101, 'The name "free[0" is not the path of a field'],
])(
  'it stops reading endless names like %s, and does not run the schema',
  async (name, count, root) => {
    let taken = 0;
    const endless = {
      [Symbol.toStringTag]: 'FormData',
      *[Symbol.iterator]() {
        for (;;) yield [name + taken++, ''];
      },
    };
    const { error } = await read(endless, { schema: z.any().refine(() => expect.unreachable()) });
    expect([taken, error]).toEqual([count, { values: defaultValues, errors: { root } }]);
  },
);

test('plain values have the same limits', async () => {
  const cycle = { name: '' };
  Object.assign(cycle, { cycle });
  const shared = times(30, () => 0).reduce((part) => [part, part], 1);
  for (const [input, message] of [
    ...[null, 'name=a', 7, [], new Map(), Promise.resolve()].map((it) => [it, 'is not a form']),
    [cycle, 'nested more than 32'],
    [{ shared }, 'more than 10000 entries'],
    [{ sparse: new Array(2 ** 32 - 1) }, 'more than 10000 entries'],
    [{ set: new Set(times(10_001, Number)) }, 'more than 10000 entries'],
    [JSON.parse('{ "free": { "__proto__": 1 } }'), 'A field is named __proto__'],
  ]) {
    const { error } = await read(input);
    expect(error).toEqual({
      values: defaultValues,
      errors: { root: expect.stringContaining(message) },
    });
  }
});

function partsIn(value) {
  const isPlain =
    Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain) {
    expect(
      value === null || typeof value !== 'object' || value instanceof Date || value instanceof File,
    ).toBe(true);
    return 1;
  }
  expect(Object.hasOwn(value, '__proto__')).toBe(false);
  if (Array.isArray(value)) expect(Object.keys(value)).toHaveLength(value.length);
  return Object.values(value).reduce((sum: number, part) => sum + partsIn(part), 1);
}

test('any post gives ok or err, changes no prototype, and makes little more than it holds', async () => {
  const step = fc.constantFrom(
    ...'name n on rows done tags free free root type message length __proto__ constructor prototype toString 0 1'
      .split(' ')
      .map((key) => `.${key}`),
    ...[
      '[0]',
      '[1]',
      '[7]',
      '[999]',
      '[99999999999]',
      '[1e3]',
      '["0"]',
      '["__proto__"]',
      '[*]',
      '[]',
      '[name]',
      '[__proto__]',
      '[',
      '?',
      '.',
    ],
  );
  const name = fc.oneof(
    { weight: 20, arbitrary: fc.string({ unit: step, minLength: 1, maxLength: 4 }) },
    fc.string({ unit: 'binary' }),
  );
  const value = fc.oneof(
    fc.constantFrom('', 'on', 'false', '7', '-1e9', '2027-03-04', '2027-W09', '10:00'),
    fc.string({ unit: 'binary' }),
    fc.constant(new File(['x'], 'x')),
  );
  const prototypes = () =>
    [Object, Array, Function, String, Date].map(({ prototype }) =>
      Object.entries(Object.getOwnPropertyDescriptors(prototype)),
    );
  const before = prototypes();
  const outcomes = new Set();

  await forAllAsync(
    fc.tuple(
      fc.array(fc.tuple(name, value), { maxLength: 5 }),
      fc.constantFrom({}, { schema }, { convert: { 'rows[*].n': numberText('en') } }),
    ),
    async ([entries, options]) => {
      const data = new FormData();
      for (const entry of entries) data.append(...entry);
      const result = await read(data, options);
      outcomes.add(result.ok || 'root' in result.error.errors ? String(result.ok) : 'field');
      const skips = entries.some(([name]) => name.includes('999'));
      expect(partsIn(result.value ?? result.error.values)).toBeLessThan(
        10 + 60 * entries.length + (skips ? 4000 : 0),
      );
      if (!result.ok) expect(partsIn(result.error.errors)).toBeGreaterThan(1);
    },
    3000,
  );
  expect(outcomes.size).toBe(3);
  expect(prototypes()).toEqual(before);
});

test.each([
  ['rows', (index) => [`rows[${index}].n`, '1']],
  ['choices', (index) => ['rows[0].tags', `t${index}`]],
  ['keys', (index) => [`extra.k${index}`, '1']],
  ['errors', (index) => [`rows[${index}].n`, 'x']],
])('four times the %s take four times the work, up to the limit', async (_, entry) => {
  const workFor = (count) => {
    const post = new URLSearchParams(times(count, entry));
    return workOf(() => read(post, { schema }));
  };
  await workFor(1);
  expect((await workFor(10_000)) / (await workFor(2_500))).toBeLessThan(4.2);
});

test('a recursive union costs no more at each level than at the last', async () => {
  const lenient = { '~standard': { ...schema['~standard'], validate: (value) => ({ value }) } };
  const workFor = (depth) =>
    workOf(() =>
      read(new URLSearchParams([['free' + '.free'.repeat(depth) + '.n', '1']]), {
        schema: lenient,
      }),
    );
  await workFor(1);
  expect((await workFor(28)) / (await workFor(7))).toBeLessThan(5);
});
