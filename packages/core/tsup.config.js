import { buildOptions } from '../../tsup.base.js';

// Folds flags and inlines helpers, which an application's bundler would not do. Names are kept.
export default buildOptions({
  minifySyntax: true,
  minify: 'terser',
  terserOptions: {
    mangle: false,
    compress: { passes: 3, reduce_funcs: false },
    format: { beautify: true },
  },
});
