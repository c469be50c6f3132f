export { batch } from './delivery.js';
export { lay, layOver, type StateSource } from './lay.js';
export type { Focus, FocusFunction, ReadFocus } from './types.js';
