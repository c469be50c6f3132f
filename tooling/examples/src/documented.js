import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LAYERS, ROOT } from '../../../scripts/entry-points.js';
import { programsInMarkdown } from './markdown.js';
import { programsInSource } from './tsdoc.js';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

/** The name and the code of each example in the READMEs, the manual and the TSDoc. */
export function documentedPrograms() {
  const packages = LAYERS.map((name) => join(ROOT, 'packages', name));
  const pages = [ROOT, ...packages]
    .map((folder) => join(folder, 'README.md'))
    .concat(filesIn(join(ROOT, 'docs')).filter((file) => file.endsWith('.md')));
  const sources = packages
    .flatMap((folder) => filesIn(join(folder, 'src')))
    .filter((file) => /(?<!\.test|\.test-d)\.tsx?$/.test(file));

  return [
    ...pages.map((file) => [file, programsInMarkdown(readFileSync(file, 'utf8'))]),
    ...sources.map((file) => [file, programsInSource(file)]),
  ].flatMap(([file, programs]) =>
    programs.map((code, index) => ({
      name: `${relative(ROOT, file).replace(/\W/g, '-')}-${index + 1}`,
      code,
    })),
  );
}
