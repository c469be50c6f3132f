import { asBuilt, testConfig } from '@optics/testing/vitest';
import { shortNames } from './shortening.js';

export default testConfig({ plugins: [asBuilt('core', shortNames)] });
