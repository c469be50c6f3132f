import { buildOptions, compressed } from '../../tsup.base.js';
import { shortNames, withArrows } from './shortening.js';

export default buildOptions({
  ...compressed,
  esbuildOptions: (options) => Object.assign(options, shortNames),
  plugins: [{ name: 'arrows', renderChunk: (code) => ({ code: withArrows(code) }) }],
});
