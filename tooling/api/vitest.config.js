import { testConfig } from '@optics/testing/vitest';

export default testConfig({ test: { typecheck: { enabled: false } } });
