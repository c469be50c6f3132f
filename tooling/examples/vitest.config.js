import { testConfig } from '@optics/testing/vitest';

export default testConfig({
  test: { include: ['generated/*.test.ts'], typecheck: { enabled: false } },
});
