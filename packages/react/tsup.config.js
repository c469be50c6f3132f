import { buildOptions, compressed, markAsClient } from '../../tsup.base.js';

const options = buildOptions({ ...compressed, onSuccess: markAsClient('index') });

// The Standard Schema types are copied in, so that users need not install them.
export default { ...options, dts: { ...options.dts, resolve: ['@standard-schema/spec'] } };
