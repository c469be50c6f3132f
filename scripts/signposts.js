// Says what to do about a missing sibling. An ES module with a missing import fails before any code
// runs, so no check can speak first. But Node and bundlers name the file that holds the import, so
// each import of a sibling goes through a one-line file whose path is the advice.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';
import { LAYERS, manifestOf } from './entry-points.js';
import { replaceInFiles } from './replace-in-files.js';

const IMPORTED_LAYER = new RegExp(
  `(?<=(?:from |import |require\\()['"])@optics/(?:${LAYERS.join('|')})(?:/[\\w/]+)?(?=['"])`,
  'g',
);

const WARNING = 'from-its-tarball-or-git-NEVER-by-name';

export const isSignpost = (path) => path.includes(WARNING);

function writeSignpost(dist, specifier, extension) {
  const [, sibling, ...subpath] = specifier.split('/');
  const { name, version } = manifestOf(sibling);
  const folder = join(dist, `install-optics-${sibling}-${version}-${WARNING}`);
  const file = join(folder, (subpath.join('-') || 'index') + extension);
  const code =
    extension === '.cjs'
      ? `module.exports = require('${specifier}');`
      : `export * from '${specifier}';`;
  // On the same line, which is the one that bundlers print.
  const advice = `Install ${name} ^${version} from its tarball or from git. Never install it by name: the public registry's @optics is another project.`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, `${code} // ${advice}\n`);
  return file;
}

/** Leads every import of a sibling in a package's `dist` through a signpost. */
export const addSignposts = (dist) =>
  replaceInFiles(dist, {
    files: /\.c?js$/,
    pattern: IMPORTED_LAYER,
    replacementOf: (specifier, file) => {
      const signpost = writeSignpost(dist, specifier, extname(file));
      const path = relative(dirname(file), signpost).replaceAll('\\', '/');
      return path.startsWith('.') ? path : `./${path}`;
    },
  });
