export { connectDevTools } from './devtools/connect-dev-tools.js';
export { derive } from './focus/derive.js';
export { isSamePlace } from './focus/same-place.js';
export { readAsServed } from './focus/served.js';
export type { Undoable, UndoHistory, UndoOptions } from './history/types.js';
export { undoable } from './history/undoable.js';
export { edit } from './hosts/edit.js';
export { layOver, type StateSource } from './hosts/lay-over.js';
export { lay } from './hosts/lay.js';
export { persist } from './persist/persist.js';
export type {
  ClearablePersistence,
  Persistence,
  PersistOptions,
  PersistSettings,
  PersistStorage,
} from './persist/types.js';
export { afterBatch, batch, currentBatch } from './subscriptions/scheduler.js';
export type { Focus, FocusFunction, ReadFocus } from './types.js';
