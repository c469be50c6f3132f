import { domTests } from '@optics/testing/vitest';

export default {
  resolve: {
    ...domTests.resolve,
    // Every import of these resolves from this package.
    dedupe: [
      'react',
      'react-dom',
      '@testing-library/react',
      'react-hook-form',
      '@hookform/resolvers',
      '@hookform/lenses',
    ],
  },
  ssr: domTests.ssr,
  test: {
    ...domTests.test,
    dir: '../../packages',
    include: ['{react,rhf}/test/*.test.tsx', 'react/test/saving/*.test.tsx'],
    exclude: [...domTests.test.exclude, '**/react-compiler.*'],
    maxWorkers: '100%',
    env: { REACT_MAJOR: '18' },
  },
};
