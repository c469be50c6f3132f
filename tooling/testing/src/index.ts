export { collectGarbage, expectCollected } from './collect-garbage.js';
export { deepFreeze } from './deep-freeze.js';
export { deferred } from './deferred.js';
export { forAll, forAllAsync, runsOf } from './for-all.js';
export { thrownBy } from './thrown-by.js';
export { times } from './times.js';
