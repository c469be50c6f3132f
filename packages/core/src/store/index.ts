export { batch } from './delivery.js';
export { derive } from './derive.js';
export { connectDevTools } from './devtools/connect-dev-tools.js';
export { lay, layOver, type StateSource } from './lay.js';
export { persist } from './persist/persist.js';
export type { Persistence, PersistOptions, PersistStorage } from './persist/types.js';
export { readAsServed } from './served.js';
export type { Focus, FocusFunction, ReadFocus } from './types.js';
export { undoable, type Undoable } from './undoable.js';
