import { refuse, refuseArgument } from '../errors/refuse.js';
import { isObject } from '../model/values.js';

/** An object is no key: it would become text, so `['__proto__']` would get past a check by name. */
const isPropertyKey = (key: unknown): key is PropertyKey => key != null && !isObject(key);

/** Checks a key that a step is about to use on an object. */
export const asPropertyKey = (key: unknown): PropertyKey =>
  isPropertyKey(key) ? key : refuse('a key', key);

/** Checks a key that is an argument of a public function. */
export const requireKey = (operation: string, key: unknown): PropertyKey =>
  isPropertyKey(key) ? key : refuseArgument(operation, 'a key', key);
