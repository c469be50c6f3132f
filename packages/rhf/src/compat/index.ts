export * from '../shared.js';
export type { LensInterop, LensInteropFunction } from '../types/shared.js';
export { fromCompat, toCompat } from './conversion.js';
export { LensCore } from './lens-core.js';
export type * from './types.js';
export { useLens } from './use-lens.js';
