import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ENTRY_POINTS, LAYERS, ROOT } from '../../../scripts/entry-points.js';
import { handWrittenPrograms } from '../../releases/src/releases.js';
import {
  ALL_PEERS,
  CONSUMERS,
  expectEveryEntry,
  expectToRun,
  sourceOf,
  typeErrors,
} from './support/consumers.js';
import { createProject, PNPM } from './support/project.js';
import { startStrangersRegistry } from './support/registry.js';
import { expectMapsToHold } from './support/source-maps.js';
import { tarballs } from './support/tarballs.js';
import { bundle } from './support/unused-code.js';

const registry = await startStrangersRegistry();
afterAll(registry.stop);

describe.each([
  ['npm', 'npm install --no-audit', 'package-lock.json'],
  ['pnpm', `${PNPM} add`, 'pnpm-lock.yaml'],
])('with %s', (_, install, lockfile) => {
  test.each(LAYERS)('%s installs with just its own peers', async (layer) => {
    const project = createProject();
    onTestFinished(project.remove);
    project.write('.npmrc', registry.npmrc);
    const { layers, peers } = CONSUMERS[layer];
    await project.run(`${install} ${tarballs(layers)} ${peers.join(' ')}`);
    expect(registry.requests).toEqual([]);
    await expectToRun(project, layer);
    expect(await typeErrors(project)).toEqual([]);

    const ours = LAYERS.filter((name) =>
      existsSync(join(project.folder, 'node_modules/@optics', name)),
    );
    expect(ours.sort()).toEqual([...layers].sort());
    const locked = readFileSync(join(project.folder, lockfile), 'utf8');
    expect(/"node_modules\/react"|^ {2}react@/m.test(locked)).toBe(peers.includes('react@19'));
  });
});

describe('all six', () => {
  const project = createProject();
  const COMPILERS = ['5.4', '6', '7'];
  const LIBRARIES = '@reduxjs/toolkit@2 yup@1 zod@4 zustand@5';
  afterAll(project.remove);
  beforeAll(async () => {
    const compilers = COMPILERS.map((version) => `ts${version}@npm:typescript@${version}`);
    await project.run(
      `npm install --no-audit ${tarballs(LAYERS)} ${ALL_PEERS} ${LIBRARIES} ${compilers.join(' ')}`,
    );
    for (const layer of LAYERS) await expectToRun(project, layer);
    await expectEveryEntry(project);
  });

  const settings = COMPILERS.flatMap((version) =>
    ['bundler', 'nodenext'].flatMap((resolution) =>
      [true, false].map((strictest) => [version, resolution, strictest]),
    ),
  );
  test.each(settings)(
    'type-check on TypeScript %s, %s, strictest: %s',
    async (version, resolution, strictest) => {
      const typescript = `node_modules/ts${version}`;
      expect(await typeErrors(project, { typescript, resolution, strictest })).toEqual([]);
    },
  );

  test.each(COMPILERS)('compile the programs of each release on TypeScript %s', async (version) => {
    const only = handWrittenPrograms().map(({ name, extension, code }) => {
      project.write(name + extension, code);
      return name + extension;
    });
    const typescript = `node_modules/ts${version}`;
    const more = { jsx: 'react-jsx', lib: ['ES2023', 'DOM'] };
    expect(await typeErrors(project, { typescript, resolution: 'bundler', only, more })).toEqual(
      [],
    );
  });

  // TypeScript 6 deprecates this setting, and 7 no longer has it.
  test('type-check with moduleResolution "node", which does not read exports', async () => {
    const options = { typescript: 'node_modules/ts5.4', resolution: 'node' };
    expect(await typeErrors(project, options)).toEqual([]);
  });

  test.each(['exported', 'subpaths-only'])('let a library declare what is %s', async (name) => {
    const only = ['mts', 'cts'].map((extension) => `${name}.${extension}`);
    for (const file of only) project.write(file, sourceOf(name, '@optics/'));
    expect(await typeErrors(project, { only })).toEqual([]);
  });

  test('have true source maps', () => expectMapsToHold(project, '@optics'));

  // The size limits measure the build, which has no signposts.
  test.each(ENTRY_POINTS)('bundle $name no larger than the build does', ({ name, built }) => {
    const sizeOf = (specifier, folder) =>
      bundle(`export * from ${JSON.stringify(specifier)}`, folder, { minify: true }).length;
    expect(sizeOf(`@optics/${name}`, project.folder)).toBeLessThanOrEqual(sizeOf(built, ROOT));
  });

  test('generate code in /compile alone', () => {
    const folder = join(project.folder, 'node_modules/@optics');
    const generating = readdirSync(folder, { recursive: true }).filter(
      (file) =>
        /\.c?js$/.test(file) &&
        /\b(Function|eval)\(/.test(readFileSync(join(folder, file), 'utf8')),
    );
    expect(generating.sort()).toEqual(['core/dist/compile.cjs', 'core/dist/compile.js']);
  });

  test('mark their hooks, and nothing else, for React Server Components', () => {
    const isClient = (file) =>
      readFileSync(join(project.folder, 'node_modules/@optics', file), 'utf8').startsWith(
        "'use client'",
      );
    const hooks = [
      'react/dist/index.js',
      'rhf/dist/index.js',
      'rhf/dist/compat.cjs',
      'redux/dist/react.js',
    ];
    expect([...hooks, 'redux/dist/index.js', 'core/dist/store.js'].filter(isClient)).toEqual(hooks);
  });
});
