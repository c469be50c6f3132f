// No install asks a registry for a sibling, and a missing one is met with advice.
import { buildSync } from 'esbuild';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { LAYERS, manifestOf } from '../../../scripts/entry-points.js';
import { expectAdvice, expectToRun } from './support/consumers.js';
import { createProject, PNPM } from './support/project.js';
import { emptyPackage, startStrangersRegistry } from './support/registry.js';
import { tarballs } from './support/tarballs.js';

const MANAGERS = [
  { name: 'npm', tool: 'npm', fromLockfile: 'ci' },
  { name: 'pnpm', tool: PNPM, fromLockfile: 'install --frozen-lockfile' },
];

let registry;
let project;
beforeEach(async () => {
  registry = await startStrangersRegistry();
  project = createProject();
  project.write('.npmrc', registry.npmrc);
});
afterEach(() => {
  registry.stop();
  project.remove();
});

async function runUnasked(command) {
  await project.run(command);
  expect(registry.requests, command).toEqual([]);
}

test.each(MANAGERS)('$name asks for none, in any order', async ({ tool, fromLockfile }) => {
  await runUnasked(`${tool} add ${tarballs(['redux', 'react', 'rhf'])} redux@5`);
  for (const entry of ['react', 'react/server', 'rhf', 'rhf/compat/rhf']) {
    await expectAdvice(project, entry, 'core');
  }
  await runUnasked(`${tool} install`);

  await runUnasked(`${tool} add ${tarballs(['core'])}`);
  await expectAdvice(project, 'redux', 'adt');

  await runUnasked(`${tool} add ${tarballs(['adt'])}`);
  rmSync(join(project.folder, 'node_modules'), { recursive: true });
  await runUnasked(`${tool} ${fromLockfile}`);
  await runUnasked(`${tool} update`);
  await expectToRun(project, 'redux');
  await expectAdvice(project, 'redux/expressions', 'alacarte');

  // With a plain optional peer, pnpm would replace the removed core with the registry's.
  await runUnasked(`${tool} add ${tarballs(['alacarte'])}`);
  await runUnasked(`${tool} remove @optics/core`);
  await runUnasked(`${tool} update`);
  for (const entry of ['adt', 'alacarte']) await expectAdvice(project, entry, 'core');
});

test('pnpm links siblings in a workspace that hoists nothing', async () => {
  project.write('pnpm-workspace.yaml', 'packages: [whole, partial]\nhoist: false\n');
  for (const [name, layers] of Object.entries({ partial: ['adt'], whole: ['core', 'adt'] })) {
    mkdirSync(join(project.folder, name));
    project.write(`${name}/package.json`, JSON.stringify({ name }));
    await runUnasked(`${PNPM} --dir ${name} add ${tarballs(layers)}`);
  }
  await runUnasked(`${PNPM} update --recursive`);
  project.write(
    'whole/engine.mjs',
    `import { OpticError } from '@optics/core';
     import { matchI } from '@optics/adt';
     try { matchI({})({}); } catch (error) { console.log(error instanceof OpticError); }`,
  );
  expect(await project.run('node whole/engine.mjs')).toBe('true');
});

test('a core that lacks an entry point is met with the same advice', async () => {
  await runUnasked(`npm add ${tarballs(['core', 'react'])}`);
  const file = 'node_modules/@optics/core/package.json';
  const older = JSON.parse(readFileSync(join(project.folder, file), 'utf8'));
  delete older.exports['./keys'];
  project.write(file, JSON.stringify(older));
  await expectAdvice(project, 'react', 'core');
});

test('a bundler prints the advice as a sentence', async () => {
  await runUnasked(`npm add ${tarballs(['adt'])}`);
  const stdin = { contents: `export * from '@optics/adt'`, resolveDir: project.folder };
  let lines = [];
  try {
    buildSync({ stdin, bundle: true, write: false, logLevel: 'silent' });
  } catch ({ errors }) {
    lines = errors.map(({ location }) => location.lineText);
  }
  const advice =
    /Install @optics\/core \^\S+ from its tarball or from git\. Never install it by name/;
  expect(lines).toEqual([expect.stringMatching(advice)]);
});

test('no manifest gives a package manager a range to look up', () => {
  const ranged = LAYERS.map(manifestOf).flatMap((manifest) =>
    ['dependencies', 'optionalDependencies', 'peerDependencies'].flatMap((field) =>
      Object.keys(manifest[field] ?? {}),
    ),
  );
  expect(ranged.filter((name) => name.startsWith('@optics/'))).toEqual([]);
});

// These show that the registry hears what there is to hear.
describe('a peer with a range is asked for', () => {
  test.each([
    ['npm', 'optional', 'npm'],
    ['pnpm', 'required', PNPM],
  ])('by %s, when it is %s', async (_, kind, tool) => {
    const layer = await emptyPackage({
      name: 'layer',
      version: '1.0.0',
      peerDependencies: { '@optics/core': `^${manifestOf('core').version}` },
      peerDependenciesMeta: { '@optics/core': { optional: kind === 'optional' } },
    });
    project.write('layer.tgz', layer);
    await project.run(`${tool} add ./layer.tgz`);
    expect(registry.requests).toContain('GET @optics/core');
  });
});
