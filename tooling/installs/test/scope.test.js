// `npm run tarballs -- --scope`: packs, publishes to a registry on 127.0.0.1, and installs by name.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LAYERS, manifestOf, ROOT } from '../../../scripts/entry-points.js';
import {
  ALL_PEERS,
  expectEveryEntry,
  expectToRun,
  sourceOf,
  typeErrors,
} from './support/consumers.js';
import { createProject } from './support/project.js';
import { startRegistry } from './support/registry.js';
import { expectMapsToHold } from './support/source-maps.js';

// Longer than `@optics`, so that the columns of source maps have to move.
const SCOPE = '@kiln-and-wheel';
const PLAIN = join(ROOT, 'tarballs');
const SCOPED = join(PLAIN, SCOPE.slice(1));
const PACK = `node "${ROOT}/scripts/pack.js"`;

const project = createProject();
afterAll(project.remove);

const tarballsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(folder, name));
const plainTarballs = () => tarballsIn(PLAIN).map((file) => [file, statSync(file).mtimeMs]);

test.each([
  ['--scope', 'argument missing'],
  ['--scope ""', '"" is not a scope'],
  ['--scope acme', '"acme" is not a scope'],
  ['--scope @Acme', '"@Acme" is not a scope'],
  ['--scope @acme/core', '"@acme/core" is not a scope'],
  ['--scope @..', '"@.." is not a scope'],
  [`--scope @${'a'.repeat(205)}`, 'at most 205 characters'],
  ['--scope @optics', 'belongs to another project'],
  ['--scope @a --scope @b', 'one scope at a time'],
  ['--scop @acme', "Unknown option '--scop'"],
  ['@acme', "Unexpected argument '@acme'"],
])('refuses %s', async (words, reason) => {
  const { code, stderr } = await project.attempt(`${PACK} ${words}`);
  expect(code).toBe(1);
  expect(stderr).toContain(reason);
  expect(stderr).toContain('Usage: npm run tarballs');
});

describe('packages under a scope', () => {
  const installed = join(project.folder, 'node_modules', SCOPE);
  const read = (path) => readFileSync(join(installed, path), 'utf8');
  let registry;
  let plainBefore;

  beforeAll(async () => {
    plainBefore = plainTarballs();
    await project.run(`${PACK} --scope ${SCOPE}`);
    registry = await startRegistry(SCOPE);
    project.write('.npmrc', registry.npmrc);
    for (const file of tarballsIn(SCOPED)) await project.run(`npm publish "${file}"`);
    // Core and adt are left out, and come as peers.
    const names = ['alacarte', 'redux', 'react', 'rhf'].map((layer) => `${SCOPE}/${layer}`);
    await project.run(`npm install ${names.join(' ')} ${ALL_PEERS}`);
  });
  afterAll(() => {
    registry?.stop();
    rmSync(SCOPED, { recursive: true, force: true });
  });

  test('leave the plain tarballs alone', () => {
    expect(plainBefore).toHaveLength(LAYERS.length);
    expect(plainTarballs()).toEqual(plainBefore);
  });

  test('run and type-check', async () => {
    for (const layer of LAYERS) await expectToRun(project, layer, `${SCOPE}/`);
    await expectEveryEntry(project, `${SCOPE}/`);
    project.write('exported.mts', sourceOf('exported', `${SCOPE}/`));
    expect(await typeErrors(project, { scope: SCOPE })).toEqual([]);
  });

  test('have their siblings as ordinary peers', () => {
    const { peerDependencies, peerDependenciesMeta } = JSON.parse(read('redux/package.json'));
    for (const layer of ['core', 'adt', 'alacarte']) {
      expect(peerDependencies[`${SCOPE}/${layer}`]).toBe(`^${manifestOf(layer).version}`);
    }
    const optional = Object.keys(peerDependenciesMeta).sort();
    expect(optional).toEqual([`${SCOPE}/alacarte`, 'react', 'react-redux']);
    expect(read('adt/README.md')).toContain(`\`npm install ${SCOPE}/adt ${SCOPE}/core\``);
  });

  test('keep "@optics" only where it names no published package', () => {
    const texts = readdirSync(installed, { recursive: true })
      .filter((path) => statSync(join(installed, path)).isFile())
      .map(read);
    const left = new Set(texts.flatMap((text) => text.match(/@optics[\w/]*|by.name\.$/gm) ?? []));
    expect([...left].sort()).toEqual([
      '@optics',
      '@optics/internal',
      '@optics/probe',
      '@optics/source',
      '@optics/start',
    ]);
    expect(texts.filter((text) => text.includes(`Symbol.for("${SCOPE}`))).toEqual([]);
  });

  test('have true source maps', () => expectMapsToHold(project, SCOPE));

  test('open data that was saved under the usual names', async () => {
    const api = join(ROOT, 'tooling/api');
    cpSync(join(api, 'samples'), join(project.folder, 'samples'), { recursive: true });
    mkdirSync(join(project.folder, 'test'));
    const tests = readFileSync(join(api, 'test/saved-formats.test.ts'), 'utf8');
    project.write(
      'test/saved-formats.test.ts',
      tests.replaceAll("from '@optics/", `from '${SCOPE}/`),
    );
    const vitest = join(import.meta.dirname, '../node_modules/vitest/vitest.mjs');
    const report = JSON.parse(await project.run(`node "${vitest}" run --reporter json`));
    expect(report.numPassedTests).toBeGreaterThan(0);
    expect(report.numPassedTests).toBe(report.numTotalTests);
  });
});
