// `@optics/core/store` with three breaks: a required member, a second parameter, and a lost export.
import type * as store from '../../../packages/core/src/store/index.js';

export {
  batch,
  derive,
  layOver,
  persist,
  undoable,
} from '../../../packages/core/src/store/index.js';
export type {
  Focus,
  Persistence,
  PersistOptions,
  ReadFocus,
  StateSource,
  Undoable,
} from '../../../packages/core/src/store/index.js';

export interface PersistStorage extends store.PersistStorage {
  readonly keys: () => string[];
}

export declare function lay<S>(initial: S, options?: { name?: string }): store.Focus<S>;
