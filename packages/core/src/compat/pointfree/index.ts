export {
  concat,
  concat as append,
  cons,
  cons as push,
  filter,
  first,
  map,
  prepend,
  rest,
} from './collections.js';
export { get, mod, set } from './consumers.js';
export { always, flip, identity, pipe, updateAll } from './functions.js';
export { has } from './has.js';
export { and, any, every, not, or, toggle } from './logic.js';
export { add, dec, greaterThan, greaterThanEq, inc, lessThan, lessThanEq, sub } from './numbers.js';
export { all, compose, lens, matching, unless } from './routes.js';
export type { Elements, Reader, Route } from './route-types.js';
