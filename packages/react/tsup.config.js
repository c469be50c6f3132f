import { buildOptions, compressed, markAsClient, shortened } from '../../tsup.base.js';
import { shortNames } from './shortening.js';

const options = buildOptions({
  ...compressed,
  ...shortened(shortNames),
  onSuccess: markAsClient('index'),
});

// The Standard Schema types are copied in, so that users need not install them.
export default { ...options, dts: { ...options.dts, resolve: ['@standard-schema/spec'] } };
