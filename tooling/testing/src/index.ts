export { deepFreeze } from './deep-freeze.js';
export { deferred } from './deferred.js';
export { forAll } from './for-all.js';
export { thrownBy } from './thrown-by.js';
