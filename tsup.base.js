import { readFileSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';

/** Terser's maps name the built file by its path on the machine that built it. */
const portableMaps = {
  name: 'portable-maps',
  buildEnd({ writtenFiles }) {
    const portable = (path) => (path && isAbsolute(path) ? basename(path) : path);
    for (const { name } of writtenFiles.filter((file) => file.name.endsWith('.map'))) {
      const map = JSON.parse(readFileSync(name, 'utf8'));
      const paths = { file: portable(map.file), sources: map.sources.map(portable) };
      writeFileSync(name, JSON.stringify({ ...map, ...paths }));
    }
  },
};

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
    plugins: [...(overrides.plugins ?? []), portableMaps],
  };
}

/** Folds constants and inlines helpers, which an application's bundler would not do. Names stay. */
export const compressed = {
  minifySyntax: true,
  minify: 'terser',
  terserOptions: {
    // Otherwise tsup keeps the map of the code from before Terser.
    sourceMap: true,
    mangle: false,
    // Terser writes `module: true` into this object. Shared, it would cost CommonJS its 'use strict'.
    get compress() {
      return {
        passes: 3,
        pure_getters: true,
        reduce_funcs: false,
        comparisons: false,
        lhs_constants: false,
        join_vars: false,
      };
    },
    format: { beautify: true, preserve_annotations: true },
  },
};

/** An `onSuccess` that marks entries for React Server Components. Rollup drops such directives. */
export const markAsClient =
  (...entries) =>
  async () => {
    for (const file of entries.flatMap((entry) => [`dist/${entry}.js`, `dist/${entry}.cjs`])) {
      // On the first line, so that the source map still holds.
      writeFileSync(file, `'use client';${readFileSync(file, 'utf8')}`);
    }
  };

const TOP_LEVEL_FUNCTION = /^(export )?function (\w+)\((.*)\) \{$/gm;

/**
 * Turns the top-level functions in esbuild's output into arrows, and moves no line. Such a function
 * may then not use `this`, or run before the module has reached it.
 */
export const withArrows = (code) => code.replace(TOP_LEVEL_FUNCTION, '$1var $2 = ($3) => {');

/** Two savings that an application's minifier cannot make: a package's `shortNames`, and arrows. */
export const shortened = (shortNames) => ({
  esbuildOptions: (options) => Object.assign(options, shortNames),
  plugins: [{ name: 'arrows', renderChunk: (code) => ({ code: withArrows(code) }) }],
});
