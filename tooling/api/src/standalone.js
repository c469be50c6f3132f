import { basename, relative } from 'node:path';
import { ENTRY_POINTS, ROOT } from '../../../scripts/entry-points.js';
import { declarationsOf } from './declarations.js';

const nameOf = (file) =>
  file.includes('/node_modules/')
    ? `/lib/${basename(file)}`
    : `/${relative(ROOT, file).replaceAll('\\', '/')}`;

/**
 * All that a compiler with no file system needs for some entry points, such as `core/store`:
 * the text of each file, the `paths` option, and the names that the first entry point exports.
 */
export function standaloneDeclarations(names, lib) {
  const sources = names.map((name) => ENTRY_POINTS.find((entry) => entry.name === name).source);
  const program = declarationsOf(sources, lib);
  const checker = program.getTypeChecker();
  const first = checker.getSymbolAtLocation(program.getSourceFile(sources[0]));
  return {
    files: Object.fromEntries(
      program.getSourceFiles().map(({ fileName, text }) => [nameOf(fileName), text]),
    ),
    paths: Object.fromEntries(
      names.map((name, index) => [`@optics/${name}`, [nameOf(sources[index])]]),
    ),
    globals: checker.getExportsOfModule(first).map(({ name }) => name),
  };
}
