// Finds the members of record types that could change with no hand-written program failing.
import ts from 'typescript';
import { collect, exportedTypes, exportsOf, membersOf, propertiesOf } from './public-api.js';

/** Users get these from our functions and do not write them, so they may gain members. */
const OPAQUE = [
  ...['Either', 'Left', 'Right', 'Maybe', 'Just', 'Nothing', 'AdtDefinition', 'ValType'],
  ...[
    'LensGroup',
    'EntryLens',
    'Settled',
    'Form',
    'FormStore',
    'LensInterop',
    'HookFormControlShim',
  ],
];

/** The kinds of optic exist only as types. */
const isOpaque = (name) => OPAQUE.includes(name) || name.endsWith('Kind');

/** Not a class, a function, or a handle with a member such as `~type` that exists only as a type. */
const isRecord = (type) =>
  !type.isClass() &&
  type.getCallSignatures().length === 0 &&
  !type.getProperties().some(({ name }) => name.startsWith('~'));

const writableTypes = (compilation) =>
  exportedTypes(compilation).filter(({ name }) => !isOpaque(name));

/** The types of parameters named `options`. Users write these too, though few are exported. */
function optionTypes(compilation) {
  const checker = compilation.getTypeChecker();
  const values = [
    ...exportsOf(compilation).map(({ entry, name, symbol }) => ({
      symbol,
      label: `${entry}: ${name}`,
    })),
    ...exportedTypes(compilation).flatMap(propertiesOf),
  ];
  return values.flatMap(({ symbol, label }) => {
    const callable = checker.getTypeOfSymbol(symbol);
    return [...callable.getCallSignatures(), ...callable.getConstructSignatures()]
      .flatMap(({ parameters }) => parameters)
      .filter(
        ({ name, valueDeclaration }) =>
          name.startsWith('options') || isDestructured(valueDeclaration),
      )
      .flatMap((parameter) => membersOf(checker.getTypeOfSymbol(parameter)))
      .map((type) => ({ type, label: `${label}(options)` }));
  });
}

const isDestructured = (parameter) => parameter && ts.isObjectBindingPattern(parameter.name);

/** The members that no object literal in the files has, or else those that none leaves out. */
function membersNever(compilation, files, types, { present }) {
  const checker = compilation.getTypeChecker();
  const seen = collect(compilation, files, (node) => {
    const expected = ts.isObjectLiteralExpression(node) && checker.getContextualType(node);
    if (!expected) return [];
    const written = checker.getTypeAtLocation(node);
    return membersOf(expected)
      .flatMap((type) => type.getProperties())
      .filter(({ name }) => Boolean(written.getProperty(name)) === present)
      .flatMap(({ declarations = [] }) => declarations);
  });
  return types
    .filter(({ type }) => isRecord(type))
    .flatMap(propertiesOf)
    .filter(({ symbol }) => !symbol.declarations.some((it) => seen.has(it)));
}

/** The members that could be removed or retyped. */
export const unwrittenMembers = (compilation, files) =>
  membersNever(compilation, files, writableTypes(compilation), { present: true }).map(
    ({ label }) => label,
  );

/** The optional members that could become required. */
export const unomittedMembers = (compilation, files) =>
  membersNever(compilation, files, [...writableTypes(compilation), ...optionTypes(compilation)], {
    present: false,
  })
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Optional)
    .map(({ label }) => label);
