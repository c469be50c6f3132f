export type { RowKey } from '../identity/row-key.js';
export type { Change } from './change.js';
export { merge, revert } from './merge.js';
export type { Conflict, Merged, MergeOptions } from './types.js';
