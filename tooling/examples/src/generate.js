// Writes each documented example as a module under generated/, and a test that loads them all.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LAYERS, ROOT } from '../../../scripts/entry-points.js';
import { withAssertions } from './assertions.js';
import { programsInMarkdown } from './markdown.js';
import { programsInSource } from './tsdoc.js';

const output = join(import.meta.dirname, '../generated');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

const packages = LAYERS.map((name) => join(ROOT, 'packages', name));

const pages = [ROOT, ...packages]
  .map((folder) => join(folder, 'README.md'))
  .concat(filesIn(join(ROOT, 'docs')).filter((file) => file.endsWith('.md')));
const sources = packages
  .flatMap((folder) => filesIn(join(folder, 'src')))
  .filter((file) => /(?<!\.test|\.test-d)\.tsx?$/.test(file));

rmSync(output, { recursive: true, force: true });
mkdirSync(output);
const tests = [
  ...pages.map((file) => [file, programsInMarkdown(readFileSync(file, 'utf8'))]),
  ...sources.map((file) => [file, programsInSource(file)]),
].flatMap(([file, programs]) =>
  programs.map((code, index) => {
    const name = `${relative(ROOT, file).replace(/\W/g, '-')}-${index + 1}`;
    const fileName = `${name}.${/<\/|\/>/.test(code) ? 'tsx' : 'ts'}`;
    writeFileSync(join(output, fileName), withAssertions(code, fileName));
    const then = name.startsWith('docs-forms') ? 'renderExports' : '() => undefined';
    return `test('${name}', () => import('./${name}.js').then(${then}));`;
  }),
);
writeFileSync(
  join(output, 'examples.test.ts'),
  [
    "import { test } from 'vitest';",
    "import { renderExports } from '../src/render.js';",
    ...tests,
  ].join('\n'),
);
