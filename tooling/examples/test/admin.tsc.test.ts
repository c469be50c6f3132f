import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile, errorsIn } from '../src/programs.js';

const folder = join(import.meta.dirname, '../admin');
const files = readdirSync(folder).map((name) => join(folder, name));
const compilation = compile(files);

function castsIn(source) {
  const found = [...(source.text.match(/@ts-\w+/g) ?? [])];
  (function visit(node) {
    const isCast =
      ts.isAssertionExpression(node) ||
      ts.isNonNullExpression(node) ||
      node.kind === ts.SyntaxKind.AnyKeyword ||
      (ts.isPropertyAccessExpression(node) && node.name.text === 'cast');
    if (isCast) found.push(node.getText(source));
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

test('the application compiles with no cast', () => {
  expect(files.flatMap((file) => errorsIn(compilation, file))).toEqual([]);
  expect(files.flatMap((file) => castsIn(compilation.getSourceFile(file)))).toEqual([]);
});

test('each kind of cast would be found', () => {
  const text = '// @ts-ignore\nlet a: any = [b as c, d!, e.cast()]';
  const source = ts.createSourceFile('casts.ts', text, ts.ScriptTarget.Latest);
  expect(castsIn(source)).toEqual(['@ts-ignore', 'any', 'b as c', 'd!', 'e.cast']);
});
