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

/** The part of a store's `dispatch` that our thunks need. Public types spell it out, as users cannot name this. */
export type LensDispatch = (action: LensAction) => unknown;

export const lensAction = (
  type: string,
  operation: LensAction[typeof MARKER]['operation'],
  fields: object,
): LensAction => ({
  type,
  ...fields,
  [MARKER]: { version: 1, operation },
});

/** This action is written out, because spreading its fields as `lensAction` does takes a tenth of a dispatch. */
export function setAction(id: string, { path, optic }: Target, value: unknown): LensAction {
  const type = `SET__${id}`;
  const marker = { version: 1, operation: 'set' } as const;
  return optic
    ? { type, path, optic, value, [MARKER]: marker }
    : { type, path, value, [MARKER]: marker };
}

export const writeAction = (id: string, target: Target, next: unknown): LensAction =>
  typeof next === 'function'
    ? lensAction(`SET__${id}`, 'update', { ...target, [UPDATER]: next })
    : setAction(id, target, next);

/** A kind of `set`, since released programs may switch over all the operations. */
export const removeAction = (id: string, target: Target): LensAction =>
  lensAction(`REMOVE__${id}`, 'set', { ...target, remove: true });

export const groupAction = (ids: readonly string[], writes: readonly LensAction[]): LensAction =>
  lensAction(`SET__${ids.join('__')}`, 'group', { writes });
