import { readApi } from '@optics/api';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ENTRY_POINTS } from '../../../scripts/entry-points.js';

const entries = readApi().map(({ name, exports }, index) => ({
  specifier: `@optics/${name}`,
  folder: dirname(ENTRY_POINTS[index].source),
  names: exports,
}));

/** The `@example`s of a source file, with imports from its own entry point and from core added. */
export function programsInSource(file) {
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
