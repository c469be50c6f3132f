import { fromPath } from '@optics/core';
import { blankRow, readShape, writeShape } from './shape-values.js';
import { valuesWith, type ListShape } from './shape.js';

/** How `useFieldArray` turns a stored row into what a component sees, and back. */
export interface RowTransformers {
  readonly getTransformer: (stored: unknown) => unknown;
  /** What the component does not see is taken from `stored`. */
  readonly setTransformer: (row: unknown, stored?: unknown) => unknown;
}

/** Rows differ only in their index, so the first stands for all. */
export function rowTransformers(list: ListShape): RowTransformers {
  const row = list.row(0);
  const path = [...list.path, 0];
  return {
    getTransformer: (stored) => readShape(row, valuesWith(path, stored)),
    setTransformer: (given, stored) =>
      fromPath(path).get(writeShape(row, given, valuesWith(path, stored ?? blankRow(row)))),
  };
}
