import * as core from '@optics/core';
import { forAll } from '@optics/testing';
import fc from 'fast-check';
import declarations from 'virtual:declarations';
import { describe, expect, test } from 'vitest';
import { declareData } from '../data/declare.js';
import { pathTo } from '../data/path-to.js';
import { shapeOf } from '../data/shape.js';
import { EXAMPLES, IMPORT_EXAMPLES, SAMPLE_DATA } from '../examples.js';
import { MODULES } from '../worker/modules.js';
import { Project } from './project.js';
import { createServer } from './server.js';

const project = new Project();
const server = createServer(project);

/** Asks about the place of the `‸` in the code. */
function ask(method, code, data = SAMPLE_DATA, context = undefined) {
  project.setData(data);
  const contentChanges = [{ text: code.replace('‸', '') }];
  server(
    JSON.stringify({ method: 'textDocument/didChange', params: { contentChanges } }),
  );
  const lines = code.split('‸')[0].split('\n');
  const position = { line: lines.length - 1, character: lines.at(-1).length };
  const params = { position, context };
  const answer = JSON.parse(
    server(JSON.stringify({ id: 1, method: `textDocument/${method}`, params })),
  );
  expect(answer.error).toBeUndefined();
  return answer.result;
}
const errors = (code, data) =>
  ask('diagnostic', code, data).items.map((it) => it.message);
const offers = (code, data) =>
  ask('completion', code, data).items.map((it) => it.label);
const typeOf = (value) =>
  declareData(shapeOf(value)).replace('\ndeclare const data: Data;', '');

test.each([...EXAMPLES, ...IMPORT_EXAMPLES])(
  'the example "$title" compiles',
  ({ code }) => {
    expect(errors(code)).toEqual([]);
  },
);

test('the example for any JSON compiles on any', () => {
  for (const data of ['[1]', '"a"', 'null'])
    expect(errors(EXAMPLES.at(-1).code, data)).toEqual([]);
});

test('the compiler knows the modules that run, and all that their declarations name', () => {
  expect(Object.keys(declarations.paths)).toEqual([
    '@optics/core',
    ...Object.keys(MODULES),
  ]);
  const unresolved = Object.keys(declarations.files)
    .filter((name) => !name.startsWith('/lib/'))
    .flatMap((name) => project.service.getSemanticDiagnostics(name))
    .filter(({ messageText }) => /^Cannot find/.test(messageText));
  expect(unresolved.map(({ messageText }) => messageText)).toEqual([]);
});

test("core's values and types need no import, and their names can be taken", () => {
  expect(
    errors(`const name: Lens<Data, string> = optic<Data>().prop('name');`),
  ).toEqual([]);
  expect(
    errors('const keys = Object.keys(data); console.log(structuredClone(keys));'),
  ).toEqual([]);
});

test('a wrong path and a wrong value are errors at their place', () => {
  const code = `optic<Data>().focus('climate.celsius').set('hot', data);\noptic<Data>().focus('climat');`;
  const [value, path] = ask('diagnostic', code).items;
  expect(value.message).toContain(
    "'string' is not assignable to parameter of type 'number'",
  );
  expect(path.message).toContain(`'"climat"' is not assignable`);
  expect(path.range).toEqual({
    start: { line: 1, character: 20 },
    end: { line: 1, character: 28 },
  });
});

describe('completion', () => {
  test('replaces the whole path, and asks again at each key', () => {
    const list = ask('completion', `\noptic<Data>().focus('beds[*].pl‸')`);
    expect(list.items.map((it) => it.label)).toContain('beds[*].plants');
    expect(list.isIncomplete).toBe(true);
    expect(list.itemDefaults.editRange).toEqual({
      start: { line: 1, character: 21 },
      end: { line: 1, character: 31 },
    });
  });

  test('follows the data, and keeps its type while it is broken', () => {
    expect(offers(`optic<Data>().focus('‸')`, '{"tide": 1, /* c */}')).toEqual([
      'tide',
    ]);
    expect(offers(`optic<Data>().focus('‸')`, '{"tide": 1, "')).toEqual(['tide']);
  });

  test('offers members, but opens at a quote or a bracket only in a string', () => {
    expect(offers('optic<Data>().‸')).toContain('findBy');
    expect(
      ask('completion', 'const a = [‸]', SAMPLE_DATA, { triggerCharacter: '[' }),
    ).toBeNull();
  });
});

describe('completion of keys that are no identifiers', () => {
  const ODD = JSON.stringify({
    'top-level': 1,
    a: { 'x y': { 'p.q': 1 }, "it's": 2, 'c:\\': 3, plain: 4 },
    rows: [{ 'größe (cm)': 1 }, null],
  });
  const KEYS_OF_A = ['x y', "it's", 'c:\\', 'plain'];

  /** The code after the offer with that label is taken. */
  function accepted(code, label) {
    const { items, itemDefaults } = ask('completion', code, ODD);
    const { textEditText, additionalTextEdits = [] } = items.find(
      (it) => it.label === label,
    );
    return [
      ...additionalTextEdits,
      { range: itemDefaults.editRange, newText: textEditText },
    ].reduce(
      (text, { range, newText }) =>
        text.slice(0, range.start.character) +
        newText +
        text.slice(range.end.character),
      code.replace('‸', ''),
    );
  }

  test.each([
    [`optic<Data>().focus('a["‸')`, KEYS_OF_A],
    [`optic<Data>().focus('a["x‸"]')`, KEYS_OF_A],
    [`optic<Data>().focus('a["‸`, KEYS_OF_A],
    [`optic<Data>().focus('["‸')`, ['top-level', 'a', 'rows']],
    [`optic<Data>().focus('a["x y"]["‸')`, ['p.q']],
    [`optic<Data>().focus('rows[*]?.["‸')`, ['größe (cm)']],
    [`data.a["‸"]`, KEYS_OF_A],
  ])('%s', (code, keys) => {
    const list = ask('completion', code, ODD, { triggerCharacter: '"' });
    expect(list.items.map((it) => it.label).sort()).toEqual(keys.toSorted());
  });

  test.each([
    [`optic<Data>().focus('a["x ‸')`, 'x y', `optic<Data>().focus('a["x y"]')`],
    [
      `optic<Data>().focus('a["‸x"]["p.q"]')`,
      'x y',
      `optic<Data>().focus('a["x y"]["p.q"]')`,
    ],
    [
      `optic<Data>().focus('a["‸')`,
      "it's",
      String.raw`optic<Data>().focus('a["it\'s"]')`,
    ],
    [
      String.raw`optic<Data>().focus("a[\"x‸")`,
      'x y',
      String.raw`optic<Data>().focus("a[\"x y\"]")`,
    ],
    [
      `optic<Data>().focus('a.‸')`,
      "a.it's",
      String.raw`optic<Data>().focus('a.it\'s')`,
    ],
    [`optic<Data>().focus('a["x‸"')`, 'x y', `optic<Data>().focus('a["x y"]')`],
    [`data.a['i‸']`, "it's", String.raw`data.a['it\'s']`],
    [`data.a["‸"]`, 'c:\\', String.raw`data.a["c:\\"]`],
  ])('%s takes %s, and then compiles', (code, label, after) => {
    expect(accepted(code, label)).toBe(after);
    expect(errors(after, ODD)).toEqual([]);
  });

  test('a string that is no path gets no offers, and asking leaves the code alone', () => {
    expect(ask('completion', `JSON.parse('["‸')`, ODD)).toBeNull();
    expect(project.read('/code.ts')).toBe(`JSON.parse('["')`);
  });
});

test('a hover gives the type and the documentation, and never as Markdown', () => {
  const [type] = ask(
    'hover',
    `const h‸eights = optic<Data>().focus('beds[*].plants[*].cm')`,
  ).contents;
  expect(type.value).toContain('Optic<TraversalKind, Data, number');
  expect(ask('hover', 'da‸ta').contents[0].value).toContain('celsius: number');
  expect(ask('hover', 'op‸tic').contents.map((it) => it.language)).toEqual([
    'typescript',
    'text',
  ]);
});

describe('the type of the data', () => {
  test.each([
    [
      [{ a: 1, b: null }, { b: 'x' }],
      'type Data = ({ a?: number; b: string | null })[];',
    ],
    [
      { 'a b': [], c: {} },
      'type Data = { "a b": (unknown)[]; c: { [key: string]: unknown } };',
    ],
    [
      { id: 1, kids: [{ id: 2 }, { id: 3, kids: [{ id: 'x' }] }] },
      'type Data = Tree;\ntype Tree = { id: string | number; kids?: (Tree)[] };',
    ],
    [
      Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`k${n}`, { n }])),
      'type Data = { [key: string]: { n: number } };',
    ],
  ])('%#', (value, type) => {
    expect(typeOf(value)).toBe(type);
  });

  test('stays small for data that is wide at every level, or very deep', () => {
    const wide = (depth) =>
      depth === 0
        ? 0
        : Object.fromEntries(
            Array.from({ length: 40 }, (_, n) => [`k${n}`, wide(depth - 1)]),
          );
    expect(typeOf(wide(3)).length).toBeLessThan(100);
    expect(typeOf(JSON.parse('['.repeat(1e5) + ']'.repeat(1e5))).length).toBeLessThan(
      200,
    );
  });

  const key = fc.constantFrom(
    'a',
    'b',
    'kids',
    '0',
    '-1',
    'x.y',
    '*',
    "it's",
    '"',
    'c:\\',
    '',
    '__proto__',
    'new',
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, 'a', true, null),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('json')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));

  test('holds the data itself', () => {
    forAll(
      json,
      (value) => {
        const text = JSON.stringify(value);
        expect(errors(`const same: Data = ${text};`, text)).toEqual([]);
      },
      100,
    );
  });

  const nodesOf = (value, keys = []) => [
    [keys, value],
    ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(
      ([name, part]) =>
        nodesOf(part, [...keys, Array.isArray(value) ? Number(name) : name]),
    ),
  ];

  test("each node's path leads to it, as text and as code", () => {
    forAll(json, (value) => {
      for (const [keys, node] of nodesOf(value)) {
        const { text, optic } = pathTo(keys, shapeOf(value));
        const built = new Function('optic', `return ${optic.replace('<Data>', '')}`)(
          core.optic,
        );
        expect(built.preview(value)).toBe(node);
        expect(core.optic().focus(text).preview(value)).toBe(node);
      }
    });
  });

  test("each node's path compiles, past what other rows lack", () => {
    const odd = {
      0: 1,
      'x.y': [1],
      "it's": 1,
      '"': { a: 1 },
      'c:\\': 1,
      '': 1,
      '*': 1,
    };
    const wide = Object.fromEntries(
      Array.from({ length: 101 }, (_, n) => [`a/${n}`, n ? {} : { odd }]),
    );
    const value = {
      ...JSON.parse(SAMPLE_DATA),
      odd,
      wide,
      rows: [{ tags: [[1]] }, {}, null],
    };
    const shape = shapeOf(value);
    const code = nodesOf(value).map(([keys]) => `${pathTo(keys, shape).optic};`);
    expect(code).toContain(`optic<Data>().focus('beds[0].lamp?.watts');`);
    expect(errors(code.join('\n'), JSON.stringify(value))).toEqual([]);
  });
});
