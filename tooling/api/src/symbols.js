import ts from 'typescript';

export const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/** The symbol that an import or a re-export stands for. */
export const resolveAlias = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The symbols that a file exports, by the names that it gives them. */
export function exportsOfFile(program, file) {
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
}
