import { rmSync } from 'node:fs';
import { buildOptions, markAsClient } from '../../tsup.base.js';

// The two builds below run at once, so neither may clean.
rmSync('dist', { recursive: true, force: true });
const options = buildOptions({ clean: false });

// Each entry is built alone. They share no state, and users' declarations could not name the types
// of a shared chunk.
export default Object.entries(options.entry).map(([name, source]) => ({
  ...options,
  entry: { [name]: source },
  // The Standard Schema types are copied in, so that users need not install them.
  dts: { ...options.dts, resolve: ['@standard-schema/spec'] },
  onSuccess: name === 'index' ? markAsClient(name) : undefined,
}));
