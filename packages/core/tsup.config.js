import { buildOptions } from '../../tsup.base.js';

export default buildOptions();
