// What the packages export, as the compiler sees it.
import { exportsOfFile, isOurs, resolveAlias } from '@optics/api/symbols';
import ts from 'typescript';
import { ENTRY_POINTS } from '../../../../scripts/entry-points.js';

export const membersOf = (type) => (type.isUnion() ? type.types : [type]);

export function exportsOf(compilation) {
  const checker = compilation.getTypeChecker();
  return ENTRY_POINTS.flatMap(({ name, source }) =>
    exportsOfFile(compilation, source).map((symbol) => ({
      entry: name,
      name: symbol.name,
      symbol: resolveAlias(checker, symbol),
    })),
  );
}

/** What `find` gives for the nodes of some files. */
export function collect(compilation, files, find) {
  const found = new Set();
  const visit = (node) => {
    for (const item of find(node)) found.add(item);
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(compilation.getSourceFile(file));
  return found;
}

/** The exported types, with a union taken apart. A `label` names a thing in a message. */
export function exportedTypes(compilation) {
  const checker = compilation.getTypeChecker();
  return exportsOf(compilation)
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type)
    .flatMap(({ entry, name, symbol }) =>
      membersOf(checker.getDeclaredTypeOfSymbol(symbol)).map((type) => ({
        type,
        name,
        label: `${entry}: ${name}`,
      })),
    );
}

/** The properties of a type that are declared in our packages. */
export const propertiesOf = ({ type, label }) =>
  type
    .getProperties()
    .filter(({ declarations = [] }) => declarations.some(isOurs))
    .map((symbol) => ({ symbol, label: `${label}.${symbol.name}` }));
