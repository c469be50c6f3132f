import ts from 'typescript';
import { ENTRY_POINTS } from '../../../scripts/entry-points.js';
import { declarationsOf } from './declarations.js';
import { exportsOfFile, isOurs, resolveAlias } from './symbols.js';

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The statements of our own that declare a symbol. */
const statementsOf = (symbol) =>
  (symbol.declarations ?? [])
    .map(statementOf)
    .filter((node) => node.parent && ts.isSourceFile(node.parent))
    .filter(isOurs);

const printer = ts.createPrinter({ removeComments: true });
// Where a helper type lives is no part of the API.
const tidy = (text) =>
  text.replace(/^(export )?(declare )?/, '').replace(/import\("\.[^"]*"\)\./g, '');
const commented = (node) => tidy(node.getText());
const bare = (node) => tidy(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));

/**
 * Each entry point with its exports, and the `helpers` that their types refer to but that no entry
 * point exports. A `declaration` keeps the TSDoc of its members, and a `signature` has no comments.
 */
export function readApi() {
  const program = declarationsOf(ENTRY_POINTS.map(({ source }) => source));
  const checker = program.getTypeChecker();
  const resolve = (symbol) => resolveAlias(checker, symbol);
  const exportsOf = ({ source }) => exportsOfFile(program, source);
  const everyExport = new Set(ENTRY_POINTS.flatMap(exportsOf).map(resolve));

  const describe = (name, symbol) => ({
    name,
    isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
    summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    examples: symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === 'example')
      .map((tag) => ts.displayPartsToString(tag.text)),
    declaration: statementsOf(symbol).map(commented).join('\n'),
    signature: statementsOf(symbol).map(bare).join('\n'),
  });

  function helpersOf(symbols) {
    const reached = new Set(symbols);
    const visit = (node) => {
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = named && resolve(named);
      if (symbol && !everyExport.has(symbol) && statementsOf(symbol).length > 0)
        reached.add(symbol);
      ts.forEachChild(node, visit);
    };
    for (const symbol of reached) statementsOf(symbol).forEach(visit);
    return [...reached].filter((symbol) => !everyExport.has(symbol));
  }

  const byName = (a, b) => a.name.localeCompare(b.name, 'en');
  return ENTRY_POINTS.map((entry) => ({
    name: entry.name,
    exports: exportsOf(entry)
      .map((symbol) => describe(symbol.name, resolve(symbol)))
      .sort(byName),
    helpers: helpersOf(exportsOf(entry).map(resolve))
      .map((symbol) => describe(symbol.name, symbol))
      .sort(byName),
  }));
}
