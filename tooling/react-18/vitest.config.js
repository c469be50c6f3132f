import { testConfig } from '@optics/testing/vitest';

export default testConfig({
  // Every import of these resolves from this package.
  resolve: { dedupe: ['react', 'react-dom', '@testing-library/react'] },
  test: {
    dir: '../../packages/react',
    exclude: ['**/node_modules/**', '**/*compiler*'],
    environment: 'jsdom',
    env: { REACT_MAJOR: '18' },
    setupFiles: ['../../packages/react/test/support/setup.ts'],
    typecheck: { enabled: false },
  },
});
