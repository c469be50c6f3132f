import { createCompiler } from '@optics/testing/compiler';
import { describe, expect, test } from 'vitest';

// What each kind can do, from which the rules below follow. Reads go from strongest to weakest.
const KINDS = {
  Iso: { reads: 1, writes: true, reverses: true },
  FallibleIso: { reads: 2, writes: true, reverses: true },
  Lens: { reads: 1, writes: true, reverses: false },
  Prism: { reads: 2, writes: true, reverses: false },
  Traversal: { reads: 3, writes: true, reverses: false },
  Getter: { reads: 1, writes: false, reverses: false },
  PartialGetter: { reads: 2, writes: false, reverses: false },
  Fold: { reads: 3, writes: false, reverses: false },
  Setter: { reads: 4, writes: true, reverses: false },
};
const NAMES = Object.keys(KINDS);
const PAIRS = NAMES.flatMap((first) => NAMES.map((second) => [first, second]));

const typeOf = (name, from, to) =>
  `O.${name}<${from}, ${to}${KINDS[name].reads === 2 ? ', "e"' : ''}${name === 'FallibleIso' ? ', "r"' : ''}>`;

const compiler = createCompiler(`
  import * as O from '@optics/core';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  interface Shop { title: string; owner?: { name: string; age: number }; rows: { id: number; tags: string[] }[]; stock: Record<string, number> }
  const shop = O.optic<Shop>();
  declare const data: Shop;
`);

describe('the composition table', () => {
  test.each(PAIRS)('%s then %s', (first, second) => {
    const [a, b] = [KINDS[first], KINDS[second]];
    const result = NAMES.find(
      (name) =>
        KINDS[name].reads === Math.max(a.reads, b.reads) &&
        KINDS[name].writes === (a.writes && b.writes) &&
        KINDS[name].reverses === (a.reverses && b.reverses),
    );
    const code = `
      declare const a: ${typeOf(first, 1, 2)}, b: ${typeOf(second, 2, 3)};
      const both = a.compose(b);`;
    if (first === 'Setter') {
      expect(compiler.errors(code)).toContain('nothing composes after a Setter');
    } else if (!result) {
      expect(compiler.errors(code)).toContain('a Setter cannot follow an optic that only reads');
    } else {
      const check = `const same: Same<typeof both, ${typeOf(result, 1, 3)}> = true;`;
      expect(compiler.errors(code + check)).toBe('');
    }
  });

  test.each(PAIRS)('%s given for %s', (given, wanted) => {
    const [a, b] = [KINDS[given], KINDS[wanted]];
    const accepted = a.reads <= b.reads && a.writes >= b.writes && a.reverses >= b.reverses;
    const code = `declare const a: ${typeOf(given, 1, 2)}; const b: ${typeOf(wanted, 1, 2)} = a;`;
    expect(compiler.errors(code) === '').toBe(accepted);
  });
});

describe('an operation that the kind lacks says why', () => {
  const OPERATIONS = {
    'get(1)': (kind) => kind.reads === 1,
    'tryGet(1)': (kind) => kind.reads <= 2,
    'preview(1)': (kind) => kind.reads <= 3,
    'getAll(1)': (kind) => kind.reads <= 3,
    'set(undefined, 1)': (kind) => kind.writes,
    'modify((a) => a, 1)': (kind) => kind.writes && kind.reads <= 3,
    'remove(1)': (kind) => kind.writes && kind.reads <= 3 && !kind.reverses,
    'reverseGet(undefined)': (kind) => kind.reverses && kind.reads === 1,
    'tryReverseGet(undefined)': (kind) => kind.reverses,
  };

  test.each(NAMES)('%s', (name) => {
    for (const [call, allowed] of Object.entries(OPERATIONS)) {
      const errors = compiler.errors(
        `declare const a: ${typeOf(name, 1, 'undefined')}; a.${call};`,
      );
      if (allowed(KINDS[name])) expect(errors, call).toBe('');
      else expect(errors, call).toMatch(/Invalid<"[^"]+">' has no call signatures/);
    }
  });
});

test.each([
  [
    `shop.focus('rows[*].id').get(data)`,
    'get needs exactly one focus: use preview, tryGet or getAll',
  ],
  [`shop.prop('title').remove(data)`, 'remove cannot delete a required key'],
  [`shop.prop('title').set(1, data)`, `'number' is not assignable to parameter of type 'string'`],
  [`shop.prop('owner').prop('name')`, 'may be null or undefined: use defined() or orElse() first'],
  [`shop.prop('title').each()`, 'the focus is not always a collection'],
  [
    `shop.prop('rows').findBy('id', '7')`,
    `'string' is not assignable to parameter of type 'number'`,
  ],
  [
    `shop.reshape({ first: shop.focus('rows[0]') })`,
    `'"FallibleIso"' is not assignable to type '"Iso" | "Lens"'`,
  ],
  [`O.setter((n: number, s: Shop) => s).defined()`, 'nothing composes after a Setter'],
  [`shop.focus('rows[0].tgas')`, `'"rows[0].id" | "rows[0].tags"'`],
  [`shop.focus('owner.name')`, `'"owner?.name" | "owner?.age"'`],
  [`shop.focus('rows.id')`, `'"rows[0]" | "rows[*]"'`],
  [`shop.focus('title.length')`, `parameter of type '"title"'`],
  [`shop.focus('stock..a')`, 'malformed path'],
  ['shop.focus(`stock.${data.title}`)', 'a variable key that needs quotes'],
  [`shop.focus('rows[01]')`, `"rows[*]"`],
  [`shop.focus('rows[0]id')`, `"rows[0].id"`],
  [`shop.focus('title' as string)`, `'string' is not assignable`],
])('%s', (code, message) => {
  expect(compiler.errors(code)).toContain(message);
});

test.each([
  ['', ['owner', 'rows', 'stock', 'title']],
  ['ti', ['owner', 'rows', 'stock', 'title']],
  ['rows[*].', ['rows[*].id', 'rows[*].tags']],
  ['owner?.n', ['owner?.age', 'owner?.name']],
])('an editor completes %j', (typed, offered) => {
  expect(compiler.completions(`shop.focus('${typed}|')`)).toEqual(expect.arrayContaining(offered));
});

test('an exported optic emits a declaration that needs only the public entry', () => {
  expect(compiler.declarations(`export const id = shop.focus('rows[0].id');`)).toContain(
    'const id: O.Optic<O.PrismKind, Shop, number, O.Miss, unknown>',
  );
});

test('the result of transform shows as a plain object type', () => {
  const code = `export const sized = O.transform(data, 'rows[*].tags[*]', (tag) => tag.length);`;
  expect(compiler.declarations(code).replace(/\s+/g, ' ')).toContain(
    'const sized: { title: string; owner?: { name: string; age: number; } | undefined; ' +
      'rows: { id: number; tags: number[]; }[]; stock: Record<string, number>; };',
  );
});

test('an editor completes the path of transform', () => {
  expect(compiler.completions(`O.transform(data, 'rows[*].|', String)`)).toContain('rows[*].tags');
});

test.each([
  ['a literal', `const source = { name: 'x' };`],
  ['an instance', `class Named { name = 'x' } const source = new Named();`],
])('the declaration of transform on %s has the new type', (_, code) => {
  const declared = compiler.declarations(
    `${code} export const sized = O.transform(source, 'name', () => 1);`,
  );
  expect(declared).toContain('name: number');
});
