export { deepFreeze } from './deep-freeze.js';
export { forAll } from './for-all.js';
export { thrownBy } from './thrown-by.js';
