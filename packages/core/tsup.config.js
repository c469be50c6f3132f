import { buildOptions, compressed } from '../../tsup.base.js';

export default buildOptions(compressed);
