import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** For each public entry point of the given packages: its specifier, folder and exported names. */
export function entryPoints(packageFolders) {
  const entries = packageFolders.flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([, target]) => target['@optics/source'])
      .map(([subpath, target]) => ({
        specifier: name + subpath.slice(1),
        file: join(folder, target['@optics/source']),
      }));
  });
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      customConditions: ['@optics/source'],
      jsx: ts.JsxEmit.ReactJSX,
      types: [],
    },
  );
  const checker = program.getTypeChecker();
  return entries.map(({ specifier, file }) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    const resolve = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return {
      specifier,
      folder: dirname(file),
      names: exported.map((symbol) => ({
        name: symbol.name,
        isValue: Boolean(resolve(symbol).flags & ts.SymbolFlags.Value),
        documented: resolve(symbol).getDocumentationComment(checker).length > 0,
      })),
    };
  });
}

/** The `@example`s of a source file, with imports from its own entry point and from core added. */
export function programsInSource(file, entries) {
  const own = entries
    .filter(({ folder }) => file.startsWith(folder))
    .sort((a, b) => b.folder.length - a.folder.length);
  const visible = [...own, entries.find(({ specifier }) => specifier === '@optics/core')];
  return [...readFileSync(file, 'utf8').matchAll(/@example\n(.*?)\n *\*\//gs)].map(
    ([, comment]) => {
      const code = comment.replace(/^ *\* ?/gm, '');
      const words = new Set(code.match(/(?<!\w|[^.]\.)\w+/g));
      for (const [declaration] of code.matchAll(
        /^(import .*|(const|type|function|interface) ([{[].*?[}\]]|\w+))/gm,
      )) {
        for (const word of declaration.match(/\w+/g)) words.delete(word);
      }
      const imports = visible.flatMap(({ specifier, names }) =>
        names
          .filter(({ name }) => words.delete(name))
          .map(
            ({ name, isValue }) =>
              `import ${isValue ? '' : 'type '}{ ${name} } from '${specifier}';\n`,
          ),
      );
      return imports.join('') + code;
    },
  );
}
