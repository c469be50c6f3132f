import { testConfig } from '@optics/testing/vitest';
import { virtualModules } from './virtual-modules.js';

export default testConfig({ plugins: [virtualModules()], test: { typecheck: { enabled: false } } });
