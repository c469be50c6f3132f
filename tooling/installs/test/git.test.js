import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { LAYERS, ROOT } from '../../../scripts/entry-points.js';
import {
  ALL_PEERS,
  expectAdvice,
  expectEveryEntry,
  expectToRun,
  typeErrors,
} from './support/consumers.js';
import { createProject, PNPM } from './support/project.js';
import { startStrangersRegistry } from './support/registry.js';

const registry = await startStrangersRegistry();
afterEach(() => expect(registry.requests).toEqual([]));
afterAll(registry.stop);

// A repository of the files as they are now, committed or not.
const clone = createProject();
const url = `git+${pathToFileURL(clone.folder)}`;
let commit;
afterAll(clone.remove);
beforeAll(async () => {
  const filter = (path) => !['.git', 'node_modules', '.turbo', 'dist'].includes(basename(path));
  cpSync(ROOT, clone.folder, { recursive: true, filter });
  // The build runs an install of its own, in the clone.
  clone.write('.npmrc', registry.npmrc);
  const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  await clone.run(`git init -q && git add -A && ${git} commit -qm Snapshot`);
  commit = await clone.run('git rev-parse HEAD');
});

test('npm gives one package, with every layer as a subpath', async () => {
  const project = createProject();
  onTestFinished(project.remove);
  project.write('.npmrc', registry.npmrc);
  await project.run(`npm install ${url}`);
  await expectToRun(project, 'core', 'optics/');
  await project.run(`npm install --no-audit ${ALL_PEERS}`);
  for (const layer of LAYERS) await expectToRun(project, layer, 'optics/');
  await expectEveryEntry(project, 'optics/');
  expect(await typeErrors(project)).toEqual([]);
  const more = { ignoreDeprecations: '6.0' };
  expect(await typeErrors(project, { resolution: 'node', more })).toEqual([]);

  project.write(
    'engine.mjs',
    `import { OpticError } from 'optics/core';
     import { matchI } from 'optics/adt';
     try { matchI({})({}); } catch (error) { console.log(error instanceof OpticError); }`,
  );
  expect(await project.run('node engine.mjs')).toBe('true');
});

test('pnpm gives single packages', async () => {
  const project = createProject();
  onTestFinished(project.remove);
  project.write('.npmrc', registry.npmrc);
  const sources = ['core', 'adt'].map((layer) => [
    layer,
    `${url}#${commit}&path:/packages/${layer}`,
  ]);
  const allowed = sources.map(([layer, source]) => `  '@optics/${layer}@${source}': true\n`);
  project.write('pnpm-workspace.yaml', `allowBuilds:\n${allowed.join('')}`);
  await project.run(`${PNPM} add ${sources.map(([, source]) => `"${source}"`).join(' ')}`);
  await expectToRun(project, 'core');
  await expectToRun(project, 'adt');
  expect(await typeErrors(project)).toEqual([]);

  await project.run(`${PNPM} remove @optics/core`);
  await expectAdvice(project, 'adt', 'core');
});
