import { testConfig } from '@optics/testing/vitest';

export default testConfig();
