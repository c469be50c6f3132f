import { testConfig } from '@optics/testing/vitest';
import { transform } from 'esbuild';
import { shortNames, withArrows } from './shortening.js';

const SOURCE_FILE = /\/packages\/core\/src\/.*(?<!\.test)\.ts$/;

const asBuilt = {
  name: 'shortening',
  async transform(source, file) {
    if (!SOURCE_FILE.test(file)) return undefined;
    const { code, map } = await transform(source, { ...shortNames, sourcemap: true });
    return { code: withArrows(code), map };
  },
};

export default testConfig({ plugins: [asBuilt] });
