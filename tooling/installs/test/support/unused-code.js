// Finds the code that a bundler keeps for an import, though nothing in that import leads to it.
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { PEERS } from '../../../../scripts/entry-points.js';

/** What esbuild makes of a module in the folder. Peers stay imports. */
export const bundle = (contents, folder, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    external: PEERS,
    write: false,
    logLevel: 'error',
    ...options,
  }).outputFiles[0].text;

function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

const namesDeclaredBy = (statement) =>
  (statement.declarationList?.declarations ?? [statement])
    .flatMap(({ name }) => (name ? nodesIn(name) : []))
    .filter(ts.isIdentifier)
    .map(({ text }) => text);

/** Not the name of a property, or of what is being declared. */
const isReference = (node) =>
  ts.isIdentifier(node) &&
  (node.parent.name !== node ||
    ts.isShorthandPropertyAssignment(node.parent) ||
    ts.isExportSpecifier(node.parent));

/** A statement without any, such as `LENS = READS | WRITES`, is a constant of a few bytes. */
const hasCode = (statement) =>
  nodesIn(statement).some((node) => ts.isFunctionLike(node) || ts.isCallLikeExpression(node));

/** The names that a bundle declares: those that its exports lead to, and the code that they do not. */
export function namesIn(bundled) {
  const { statements } = ts.createSourceFile('bundle.js', bundled, ts.ScriptTarget.Latest, true);
  const byName = new Map(statements.flatMap((it) => namesDeclaredBy(it).map((name) => [name, it])));

  // A Set grows while it is read.
  const used = new Set(statements.filter(ts.isExportDeclaration));
  for (const statement of used) {
    for (const { text } of nodesIn(statement).filter(isReference)) {
      if (byName.has(text)) used.add(byName.get(text));
    }
  }
  return {
    used: [...used].flatMap(namesDeclaredBy),
    unused: statements
      .filter((statement) => !used.has(statement) && hasCode(statement))
      .map((statement) => namesDeclaredBy(statement).join() || statement.getText()),
  };
}
