import { rendering, testConfig } from '@optics/testing/vitest';

export default testConfig({ test: rendering });
