import { readFileSync, writeFileSync } from 'node:fs';

/** The build of the package in the current folder: one entry for each of its exports. */
export function buildOptions(overrides = {}) {
  const { name, exports, peerDependenciesMeta } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entry = Object.entries(exports)
    .filter(([, target]) => target['@optics/source'])
    .map(([subpath, target]) => [subpath.slice(2) || 'index', target['@optics/source']]);
  return {
    entry: Object.fromEntries(entry),
    format: ['esm', 'cjs'],
    // Siblings are named only here, where tsup does not look. It would bundle a second core.
    external: Object.keys(peerDependenciesMeta ?? {}),
    // Entry points share one copy of the engine, in CommonJS too.
    splitting: true,
    // Has Rollup write the CommonJS. Otherwise Sucrase does, and breaks on class fields.
    treeshake: true,
    sourcemap: true,
    clean: true,
    dts: {
      compilerOptions: { ignoreDeprecations: '6.0' },
      // Lets the declarations of a user who imports only a subpath name the root entry's types.
      banner: `import '${name}';`,
    },
    ...overrides,
  };
}

/** An `onSuccess` that marks entries for React Server Components. Rollup drops such directives. */
export const markAsClient =
  (...entries) =>
  async () => {
    for (const file of entries.flatMap((entry) => [`dist/${entry}.js`, `dist/${entry}.cjs`])) {
      // On the first line, so that the source map still holds.
      writeFileSync(file, `'use client';${readFileSync(file, 'utf8')}`);
    }
  };
