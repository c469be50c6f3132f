// Finds what today's API has and no hand-written program uses in the way that a change could break.
import ts from 'typescript';
import { ENTRY_POINTS } from '../../../scripts/entry-points.js';

/** Users get these from our functions and do not write them, so they may gain members. */
const OPAQUE = [
  ...['Either', 'Left', 'Right', 'Maybe', 'Just', 'Nothing', 'AdtDefinition', 'ValType'],
  ...['LensGroup', 'Form', 'FormStore', 'LensInterop', 'HookFormControlShim'],
];

/** The kinds of optic exist only as types. */
const isOpaque = (name) => OPAQUE.includes(name) || name.endsWith('Kind');

const isOurs = (declaration) => !declaration.getSourceFile().fileName.includes('/node_modules/');

const membersOf = (type) => (type.isUnion() ? type.types : [type]);

const resolve = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(compilation) {
  const checker = compilation.getTypeChecker();
  return ENTRY_POINTS.flatMap(({ name, source }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(compilation.getSourceFile(source)))
      .map((symbol) => ({ entry: name, name: symbol.name, symbol: resolve(checker, symbol) })),
  );
}

/** What `find` gives for the nodes of some files. */
function collect(compilation, files, find) {
  const found = new Set();
  const visit = (node) => {
    for (const item of find(node)) found.add(item);
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(compilation.getSourceFile(file));
  return found;
}

/** Not a class, a function, or a handle with a member such as `~type` that exists only as a type. */
const isRecord = (type) =>
  !type.isClass() &&
  type.getCallSignatures().length === 0 &&
  !type.getProperties().some(({ name }) => name.startsWith('~'));

/** The members of exported record types that no object literal in the files has. */
export function unwrittenMembers(compilation, files) {
  const checker = compilation.getTypeChecker();
  const written = collect(compilation, files, (node) => {
    const expected = ts.isObjectLiteralExpression(node) && checker.getContextualType(node);
    if (!expected) return [];
    const names = node.properties.flatMap(({ name }) => name?.text ?? []);
    return membersOf(expected)
      .flatMap((type) => names.map((name) => type.getProperty(name)))
      .flatMap((member) => member?.declarations ?? []);
  });
  return exportsOf(compilation)
    .filter(({ name, symbol }) => symbol.flags & ts.SymbolFlags.Type && !isOpaque(name))
    .flatMap(({ entry, name, symbol }) =>
      membersOf(checker.getDeclaredTypeOfSymbol(symbol))
        .filter(isRecord)
        .flatMap((type) => type.getProperties())
        .filter(({ declarations = [] }) => declarations.some(isOurs))
        .filter(({ declarations }) => !declarations.some((it) => written.has(it)))
        .map((member) => `${entry}: ${name}.${member.name}`),
    );
}

const takesOneAtMost = (signatures) =>
  signatures.some(({ parameters }) => parameters.length <= 1) &&
  !signatures.some(({ declaration }) => ts.hasRestParameter(declaration));

/** The exported functions that could be a callback of `map`, and are none in the files. Hooks cannot. */
export function unpassedFunctions(compilation, files) {
  const checker = compilation.getTypeChecker();
  const passed = collect(compilation, files, (node) =>
    (ts.isCallExpression(node) ? node.arguments : [])
      .map((argument) =>
        ts.isExpressionWithTypeArguments(argument) ? argument.expression : argument,
      )
      .flatMap((argument) => checker.getSymbolAtLocation(argument) ?? [])
      .map((symbol) => resolve(checker, symbol)),
  );
  return exportsOf(compilation)
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value && !/^use[A-Z]/.test(symbol.name))
    .filter(({ symbol }) => takesOneAtMost(checker.getTypeOfSymbol(symbol).getCallSignatures()))
    .filter(({ symbol }) => !passed.has(symbol))
    .map(({ entry, name }) => `${entry}: ${name}`);
}
