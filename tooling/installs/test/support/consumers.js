// Runs and type-checks the programs in ../consumers.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ENTRY_POINTS, manifestOf, ROOT } from '../../../../scripts/entry-points.js';

const REACT = ['react@19', 'react-dom@19', '@types/react@19', '@types/react-dom@19'];

/** For each layer: the layers and the peers that its program needs, and what that prints. */
export const CONSUMERS = {
  core: { layers: ['core'], peers: [], prints: '1200 900 true' },
  adt: { layers: ['core', 'adt'], peers: [], prints: '2' },
  alacarte: { layers: ['core', 'alacarte'], peers: [], prints: '{"pots":5}' },
  redux: { layers: ['core', 'adt', 'redux'], peers: ['redux@5'], prints: '980' },
  react: { layers: ['core', 'react'], peers: REACT, prints: 'KV' },
  rhf: { layers: ['core', 'rhf'], peers: [...REACT, 'react-hook-form@7'], prints: 'maker.mark KV' },
};

export const ALL_PEERS = [
  ...CONSUMERS.rhf.peers,
  ...['redux@5', 'react-redux@9', 'ramda', 'fast-check@4'],
].join(' ');

/** `prefix` is what comes before a layer's name in an import. */
export const sourceOf = (layer, prefix) =>
  readFileSync(join(import.meta.dirname, `../consumers/${layer}.ts`), 'utf8').replaceAll(
    '@optics/',
    prefix,
  );

/** Runs a layer's program as ESM and as CommonJS, and leaves it there for `typeErrors`. */
export async function expectToRun(project, layer, prefix = '@optics/') {
  const source = sourceOf(layer, prefix);
  for (const [letter, format] of [
    ['m', 'esm'],
    ['c', 'cjs'],
  ]) {
    project.write(`${layer}.${letter}ts`, source);
    project.write(`${layer}.${letter}js`, transformSync(source, { loader: 'ts', format }).code);
    const printed = await project.run(
      `node --disallow-code-generation-from-strings ${layer}.${letter}js`,
    );
    expect(printed).toBe(CONSUMERS[layer].prints);
  }
}

/** Loads every entry point both ways, and leaves imports of them there for `typeErrors`. */
export async function expectEveryEntry(project, prefix = '@optics/') {
  const specifiers = ENTRY_POINTS.map(({ name }) => prefix + name);
  const imports = specifiers.map((it, index) => `export * as e${index} from '${it}';`).join('\n');
  project.write('all.mts', imports);
  project.write('all.cts', imports);
  project.write(
    'all.cjs',
    `Promise.all(${JSON.stringify(specifiers)}.map(async (name) =>
       [await import(name), require(name)].map((module) => Object.keys(module).sort()),
     )).then((names) => console.log(JSON.stringify(names)));`,
  );
  for (const [esm, cjs] of JSON.parse(await project.run('node all.cjs'))) {
    expect(esm).not.toEqual([]);
    expect(cjs).toEqual(esm);
  }
}

const MODULE_FOR = { bundler: 'ESNext', nodenext: 'nodenext', node: 'CommonJS' };

/** The errors in the project's programs and in our declarations. Those of peers are their own. */
export async function typeErrors(project, options = {}) {
  const {
    typescript = join(ROOT, 'node_modules/typescript'),
    resolution = 'nodenext',
    strictest = true,
    scope = '@optics',
  } = options;
  const compilerOptions = {
    target: 'ES2022',
    module: MODULE_FOR[resolution],
    moduleResolution: resolution,
    types: [],
    esModuleInterop: true,
    ...options.more,
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    exactOptionalPropertyTypes: strictest,
    noUncheckedIndexedAccess: strictest,
  };
  const include = options.only ?? (resolution === 'bundler' ? ['*.mts'] : ['*.mts', '*.cts']);
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, include }));
  const { code, stdout, stderr } = await project.attempt(
    `node "${typescript}/bin/tsc" --pretty false`,
  );
  const errors = stdout.split(/\n(?=\S)/).filter((text) => text.includes('error TS'));
  if (code !== 0 && errors.length === 0) throw new Error(`tsc did not run: ${stdout}${stderr}`);
  const inOurs = new RegExp(`^\\S*node_modules/(optics|${scope})/`);
  return errors.filter((text) => !/^\S*node_modules\//.test(text) || inOurs.test(text));
}

/** Loading `entry` fails, as ESM and as CommonJS, with advice about `sibling`. */
export async function expectAdvice(project, entry, sibling) {
  const { version } = manifestOf(sibling);
  for (const load of ['import', 'require']) {
    const { code, stderr } = await project.attempt(`node -e "${load}('@optics/${entry}')"`);
    expect(code).toBe(1);
    expect(stderr).toContain(
      `install-optics-${sibling}-${version}-from-its-tarball-or-git-NEVER-by-name`,
    );
  }
}
