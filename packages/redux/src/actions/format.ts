// The shape of our actions. It is a saved format: see docs/formats.md.
import type { OpticJSON } from '@optics/core';
import type { UnknownAction } from 'redux';

/** The key of the marker. Our actions are known by it, never by their `type`. */
export const MARKER = '@optics';

/** Under a symbol, a function survives a spread and is not seen by serialisability checks. */
export const UPDATER = Symbol.for('optics.updater');

export type Key = string | number;

/** Where a write goes: along `path`, and from there through `optic`. */
export interface Target {
  readonly path: readonly Key[];
  readonly optic?: OpticJSON;
}

/** An action that `lensReducer` or `expressionReducer` carries out. */
export interface LensAction extends UnknownAction {
  readonly [MARKER]: {
    readonly version: 1;
    readonly operation: 'set' | 'update' | 'group' | 'expression';
  };
}

export const lensAction = (
  type: string,
  operation: LensAction[typeof MARKER]['operation'],
  fields: object,
): LensAction => ({
  type,
  ...fields,
  [MARKER]: { version: 1, operation },
});

export const setAction = (id: string, target: Target, value: unknown): LensAction =>
  lensAction(`SET__${id}`, 'set', { ...target, value });

export const writeAction = (id: string, target: Target, next: unknown): LensAction =>
  typeof next === 'function'
    ? lensAction(`SET__${id}`, 'update', { ...target, [UPDATER]: next })
    : setAction(id, target, next);
