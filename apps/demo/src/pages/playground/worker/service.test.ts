import { describe, expect, test } from 'vitest';
import { EXAMPLES, IMPORT_EXAMPLES, SAMPLE_DATA } from '../examples.js';
import { createService } from './service.js';

async function run(code, text = SAMPLE_DATA) {
  const service = createService();
  service.load(text);
  return { service, ...(await service.run(code)) };
}
const marked = (tree, field, value) =>
  tree.rows.filter((row) => row[field] === value).map((row) => row.key);

test.each(EXAMPLES)('the example "$title" runs on the data', async ({ code }) => {
  const { codeProblem, data } = await run(code);
  expect(codeProblem).toBeUndefined();
  expect(data.summary).toMatch(/^\d+ foc/);
});

test.each([
  ['A store', [{ op: 'replace', path: '/climate/celsius', value: 24 }]],
  [
    'Many edits',
    [
      { op: 'replace', path: '/climate/celsius', value: 28 },
      { op: 'replace', path: '/climate/vents/open', value: true },
      { op: 'add', path: '/beds/0/plants/2', value: { kind: 'chervil', cm: 3 } },
    ],
  ],
  [
    'Point-free',
    expect.arrayContaining([
      { op: 'replace', path: '/beds/1/plants/1/cm', value: 10 },
    ]),
  ],
  [
    'Apply a patch',
    [
      { op: 'remove', path: '/beds/0/plants/1' },
      { op: 'add', path: '/beds/1/plants/2', value: { kind: 'fennel', cm: 48 } },
    ],
  ],
])('the example "%s" is shown as a write', async (title, patch) => {
  const { service, result } = await run(
    IMPORT_EXAMPLES.find((it) => it.title === title).code,
  );
  expect(marked(result, 'fate', 'shared')).toContain('job');
  expect(JSON.parse(service.print('patch', Infinity).value)).toEqual(patch);
});

test('the example "A tagged union" matches each case', async () => {
  const { service } = await run(IMPORT_EXAMPLES.at(-1).code);
  expect(JSON.parse(service.print('value', Infinity).value).slice(0, 2)).toEqual([
    'Water the basil',
    'Tie the fennel to a 48 cm cane',
  ]);
});

test('the example "Merge" has the edits of both sides, and one conflict', async () => {
  const { code } = IMPORT_EXAMPLES.find((it) => it.title === 'Merge');
  const { service } = await run(
    `${code} [value.name, lamp.preview(value), conflicts]`,
  );
  expect(JSON.parse(service.print('value', Infinity).value)).toEqual([
    'Fern house',
    60,
    [{ path: ['climate', 'celsius'], base: 21, mine: 19, theirs: 23 }],
  ]);
});

test('the other modules take the optics that are in scope', async () => {
  const { service } = await run(`
    import { lay } from '@optics/core/store';
    import { get } from '@optics/core/pointfree';
    const south = optic().prop('beds').findBy('id', 'south').prop('id');
    [lay(data).focus(south).get(), get(south)(data)]`);
  expect(JSON.parse(service.print('value', Infinity).value)).toEqual([
    'south',
    'south',
  ]);
});

test.each([
  ['undefined', 'is undefined'],
  ['({ ratio: 0 / 0 })', 'no form for NaN under the key'],
  ['[new Map()]', 'no form for Map'],
  ['[undefined]', 'no form for undefined'],
  ['const a = {}; a.a = a; a', /circular|cycle/],
])('the result of %s is not printed as something else', async (code, reason) => {
  const { service } = await run(code);
  for (const form of ['value', 'patch'])
    expect(service.print(form, Infinity).error).toMatch(reason);
});

describe('a write is recognised', () => {
  test.each([
    `optic().focus('a.n').set(2, data)`,
    `optic().focus('a.n').modify((n: number) => n + 1)`,
    `const { set } = lensesFor().a.prop('n'); [data].map(set(2))[0]`,
    `import { optic as $ } from '@optics/core'; $().compose($().focus('a.n')).set(2)(data)`,
    `modifyAsync(fromPath(['a', 'n']), async () => 2, data)`,
    `modifyWithPath(together(fromPath(['a', 'n'])), (_, path) => path.length, data)`,
    `transform(data, 'a.n', String)`,
  ])('%s', async (code) => {
    const { data, result } = await run(code, '{"a":{"n":1,"m":1},"b":[{}]}');
    expect(marked(data, 'focus', 'here')).toEqual(['n']);
    expect(marked(result, 'fate', 'copied')).toEqual(['result', 'a']);
    expect(marked(result, 'fate', 'new')).toEqual(['n']);
    expect(marked(result, 'fate', 'shared')).toEqual(['b']);
    expect(result.summary).toBe('2 objects and arrays made, 2 shared');
  });
});

test('elements that a removal moved are not shown as new', async () => {
  const { result } = await run('optic().at(0).remove(data)', '[1, 2, {}]');
  expect(result.rows.map((row) => row.fate)).toEqual(['copied', undefined, 'shared']);
});

test('a focus among thousands of siblings is shown, and gaps open on request', async () => {
  const { service, data } = await run(
    'optic().at(4000)',
    JSON.stringify(Array(5000).fill(0)),
  );
  expect(data.rows.map((row) => row.key || row.text)).toEqual([
    'data',
    '0',
    '1',
    '2',
    '3,997 more',
    '4000',
    '999 more',
  ]);
  expect(service.toggle('data', data.rows[4].id).data.rows).toHaveLength(107);
});

test('deep data and cyclic results give few rows', async () => {
  const deep = await run('data', '['.repeat(1e5) + ']'.repeat(1e5));
  const cyclic = await run(`const a = {}; a.a = a; optic().set(a, data)`);
  for (const { result } of [deep, cyclic])
    expect(result.rows.length).toBeLessThan(400);
});

test.each([
  ['\n\nconst = 1', 3, 'SyntaxError'],
  [
    "\noptic().focus('alarm.phone').get(data)",
    2,
    "step 2 'phone' expected an object, found null",
  ],
  ['data.name = 1', 1, 'read only'],
  [
    `import { x } from 'left-pad'; x`,
    1,
    'cannot import left-pad. It has @optics/core, ',
  ],
  ['throw 7', undefined, 'threw 7'],
])('%j is reported', async (code, line, message) => {
  const { codeProblem } = await run(code);
  expect(codeProblem.line).toBe(line);
  expect(codeProblem.message).toContain(message);
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', { line: 3, column: 3, message: 'comma expected' }],
  ['[1,,]', { line: 1, column: 4, message: 'value expected' }],
  ['{"a":1} {"a":2}', { line: 1, column: 9, message: 'end of file expected' }],
  ['\uFEFF{}', undefined],
])('the data %j', (text, problem) => {
  expect(createService().load(text).dataProblem).toEqual(problem);
});

test('a number that does not fit gets a warning', () => {
  const warning = (text) => createService().load(text).dataWarning;
  expect(warning('[\n9007199254740993]')).toBe(
    'Line 2: JavaScript reads 9007199254740993 as 9007199254740992.',
  );
  expect(warning('[1e999]')).toContain('as Infinity');
  expect(warning('[9007199254740991, -0, "9007199254740993"]')).toBeUndefined();
});

test('every key of an object such as a package.json is shown', async () => {
  const keys = Array.from({ length: 40 }, (_, n) => [`key${n}`, n]);
  const { data } = await run('1', JSON.stringify(Object.fromEntries(keys)));
  expect(data.rows).toHaveLength(41);
});
