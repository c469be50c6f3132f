import { refuse, refuseArgument } from '../errors/refuse.js';
import { isObject } from '../model/values.js';

/** An object would be turned into text, and `['__proto__']` would get past a check by name. */
const isPropertyKey = (key: unknown): key is PropertyKey => key != null && !isObject(key);

/** For a key that a step has found it must use on an object. */
export const asPropertyKey = (key: unknown): PropertyKey =>
  isPropertyKey(key) ? key : refuse('a key', key);

/** For a key that is an argument of a public function. */
export const requireKey = (operation: string, key: unknown): PropertyKey =>
  isPropertyKey(key) ? key : refuseArgument(operation, 'a key', key);
