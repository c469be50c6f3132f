export * from './shared.js';
export { LensCore } from './root/lens-core.js';
export type { Lens, LensBase } from './root/types.js';
export { useLens } from './root/use-lens.js';
