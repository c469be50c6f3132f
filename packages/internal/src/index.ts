export { isBlob, isDate, isError, isMap, isPlainCollection, isSet } from './built-ins.js';
export { cached } from './cached.js';
export { copyJson } from './copy-json.js';
export { digitsToIndex } from './digits-to-index.js';
export { describe, fail, failBecause } from './fail.js';
export {
  hasOwn,
  isContainer,
  isObject,
  isPlainObject,
  isRecord,
  own,
  type Keyed,
} from './objects.js';
export { printData } from './print-data.js';
export { sameInOrder } from './same-in-order.js';
export { WeakCache } from './weak-cache.js';
