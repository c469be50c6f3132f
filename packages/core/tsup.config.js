import { buildOptions, compressed, shortened } from '../../tsup.base.js';
import { shortNames } from './shortening.js';

export default buildOptions({ ...compressed, ...shortened(shortNames) });
