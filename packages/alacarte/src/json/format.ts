import { OpticError, type OpticJSON } from '@optics/core';
import { copyJson, fail } from '@optics/internal';

/** Levels of nodes in a saved expression. `JSON.stringify` itself recurses, twice for each. */
export const MAX_DEPTH = 500;

export type NodeJSON =
  | { readonly node: string; readonly fields: Readonly<Record<string, NodeJSON>> }
  | { readonly node: 'Val'; readonly value: unknown }
  | { readonly node: 'Val'; readonly optic: OpticJSON };

/** An expression in its saved form. */
export interface ExpressionJSON {
  readonly type: 'expression';
  readonly version: 1;
  readonly root: NodeJSON;
}

/** A copy of a `Val`'s data, which must survive JSON. */
export function copyOfData(value: unknown, operation: string, path: string): unknown {
  try {
    return copyJson(value);
  } catch (error) {
    if (!(error instanceof OpticError)) throw error;
    return fail(operation, 'plain JSON, nested at most 100 deep', error.found, path);
  }
}
