import type { Fields } from '../actions/read-action.js';

export type AnyReducer = (state: unknown, action: Fields) => unknown;

/** Runs a reducer on `current`, which is `before` or what one of our actions has made of it. */
export type AfterWrite = (before: unknown, current: unknown, action: Fields) => unknown;
