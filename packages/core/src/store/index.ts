export { batch } from './delivery.js';
export { derive } from './derive.js';
export { connectDevTools } from './devtools/connect-dev-tools.js';
export type { Undoable, UndoHistory, UndoOptions } from './history/types.js';
export { undoable } from './history/undoable.js';
export { lay, layOver, type StateSource } from './lay.js';
export { persist } from './persist/persist.js';
export type {
  ClearablePersistence,
  Persistence,
  PersistOptions,
  PersistSettings,
  PersistStorage,
} from './persist/types.js';
export { readAsServed } from './served.js';
export type { Focus, FocusFunction, ReadFocus } from './types.js';
