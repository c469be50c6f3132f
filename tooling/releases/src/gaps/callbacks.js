// Finds the functions that could gain a parameter with no hand-written program failing.
import { resolveAlias } from '@optics/api/symbols';
import ts from 'typescript';
import { collect, exportedTypes, exportsOf, propertiesOf } from './public-api.js';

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
      .map((symbol) => resolveAlias(checker, symbol)),
  );
  return exportsOf(compilation)
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value && !/^use[A-Z]/.test(symbol.name))
    .filter(({ symbol }) => takesOneAtMost(checker.getTypeOfSymbol(symbol).getCallSignatures()))
    .filter(({ symbol }) => !passed.has(symbol))
    .map(({ entry, name }) => `${entry}: ${name}`);
}

/** A member that is declared as a method may need its `this`. Components and hooks are no callbacks. */
const isDetachable = ({ flags, name }) =>
  !(flags & ts.SymbolFlags.Method) && !/^([~#A-Z]|use[A-Z])/.test(name);

/** The same for methods, which an event handler may be too. One that several types share is named once. */
export function unpassedMethods(compilation, files) {
  const checker = compilation.getTypeChecker();
  const declarationsOf = (type) =>
    type
      .getNonNullableType()
      .getCallSignatures()
      .map(({ declaration }) => declaration);
  const seen = collect(compilation, files, (node) =>
    (ts.isJsxExpression(node) ? [node.expression] : ts.isCallExpression(node) ? node.arguments : [])
      .filter(Boolean)
      .flatMap((passed) => declarationsOf(checker.getTypeAtLocation(passed))),
  );
  return exportedTypes(compilation)
    .flatMap(propertiesOf)
    .flatMap(({ symbol, label }) => {
      const type = checker.getTypeOfSymbol(symbol);
      const declarations = declarationsOf(type);
      const signatures = type.getCallSignatures();
      if (!isDetachable(symbol) || !takesOneAtMost(signatures)) return [];
      // A second parameter in any overload, such as the source of `set`, already rules `map` out.
      if (signatures.some(({ parameters }) => parameters.length > 1)) return [];
      if (declarations.some((it) => seen.has(it))) return [];
      for (const declaration of declarations) seen.add(declaration);
      return label;
    });
}
