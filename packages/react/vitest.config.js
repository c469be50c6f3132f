import { transformAsync } from '@babel/core';
import { rendering, testConfig } from '@optics/testing/vitest';

/** Builds `*.compiled.tsx` with the React Compiler. */
const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: (code, filename) =>
    filename.endsWith('.compiled.tsx')
      ? transformAsync(code, {
          filename,
          presets: ['@babel/preset-typescript'],
          plugins: ['babel-plugin-react-compiler'],
        })
      : undefined,
};

export default testConfig({
  plugins: [reactCompiler],
  test: rendering,
});
