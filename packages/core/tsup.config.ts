import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // Entry points share one copy of the engine, in CommonJS too.
  splitting: true,
  // Has Rollup write the CommonJS. Otherwise Sucrase does, and breaks on class fields.
  treeshake: true,
  // Folds flags and inlines helpers, which an application's bundler would not do. Names are kept.
  minifySyntax: true,
  minify: 'terser',
  terserOptions: {
    mangle: false,
    compress: { passes: 3, reduce_funcs: false },
    format: { beautify: true },
  },
  sourcemap: true,
  clean: true,
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
