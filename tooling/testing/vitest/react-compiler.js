/** A Vite plugin that builds `*.compiled.tsx` with the React Compiler. */
export const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(code, filename) {
    if (!filename.endsWith('.compiled.tsx')) return undefined;
    // Babel is slow to load, and most runs have no use for it.
    const { transformAsync } = await import('@babel/core');
    return transformAsync(code, {
      filename,
      cwd: import.meta.dirname,
      presets: ['@babel/preset-typescript'],
      plugins: ['babel-plugin-react-compiler'],
    });
  },
};
