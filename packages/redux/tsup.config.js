import { buildOptions, markAsClient } from '../../tsup.base.js';

export default buildOptions({ onSuccess: markAsClient('react') });
