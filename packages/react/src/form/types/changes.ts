import type { Leaf } from './errors.js';

/** What made a value change. `resetField` counts as a reset. */
export type ChangeCause = 'edit' | 'reset' | 'undo' | 'redo';

/** Some parts of a `T`, nested as they are there. A list comes whole. */
export type Changes<T> = T extends
  Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? T
  : { [Key in keyof T]?: Changes<T[Key]> };
