export type { RowKey } from '../identity/row-key.js';
export { merge, revert, type Change } from './merge.js';
export type { Conflict, Merged, MergeOptions } from './types.js';
