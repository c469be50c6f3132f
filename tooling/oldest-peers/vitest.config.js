import { rendering, testConfig } from '@optics/testing/vitest';

export default testConfig({
  // Every import of these resolves from this package.
  resolve: {
    dedupe: [
      'react',
      'react-dom',
      '@testing-library/react',
      'react-hook-form',
      '@hookform/resolvers',
      '@hookform/lenses',
    ],
  },
  test: {
    ...rendering,
    dir: '../../packages',
    include: ['{react,rhf}/test/*.test.tsx'],
    exclude: ['**/node_modules/**', '**/*compiler*'],
    env: { REACT_MAJOR: '18' },
    typecheck: { enabled: false },
  },
});
