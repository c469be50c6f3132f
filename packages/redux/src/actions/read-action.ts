// Actions may come from outside, so nothing in one is trusted.
import { fromPath, opticFromJSON, type Prism } from '@optics/core';
import { fail, isRecord } from '@optics/internal';
import { MARKER, type Key, type LensAction, type Target } from './format.js';

export type Fields = Readonly<Record<PropertyKey, unknown>>;
export type Place = Prism<unknown, unknown>;
export type Operation = LensAction[typeof MARKER]['operation'];

const OPERATIONS: readonly unknown[] = [
  'set',
  'update',
  'group',
  'expression',
] satisfies Operation[];

export const nameOf = (action: Fields): string => `The lens action ${String(action.type)}`;

export const isKey = (key: unknown): key is Key => typeof key === 'string' || Number.isInteger(key);

/** The operation of one of our actions, and `undefined` for any other action. */
export function operationOf(action: Fields): Operation | undefined {
  if (!Object.hasOwn(action, MARKER)) return undefined;
  const marker = action[MARKER];
  if (!isRecord(marker)) fail(nameOf(action), 'an object as its marker', marker);
  if (marker.version !== 1) fail(nameOf(action), 'version 1', marker.version);
  if (!OPERATIONS.includes(marker.operation))
    fail(nameOf(action), `one of the operations ${OPERATIONS.join(', ')}`, marker.operation);
  return marker.operation as Operation;
}

interface UncheckedTarget {
  readonly path?: unknown;
  readonly optic?: unknown;
}

function buildPlace({ path, optic }: UncheckedTarget, operation: string): Place {
  if (!Array.isArray(path)) fail(operation, 'an array as its path', path);
  const base = fromPath(path);
  for (const key of path as unknown[])
    if (!isKey(key)) fail(operation, 'strings and integers in its path', key);
  // The path's end may be missing, like any parent in a group.
  return optic === undefined
    ? base
    : base.orElse({}).compose(opticFromJSON<object>(optic, 'Prism'));
}

/** A lens puts the same `path` array in each of its actions, so its place is built only once. */
const placesOfLenses = new WeakMap<object, { readonly optic: unknown; readonly place: Place }>();

export function placeOfLens(target: Target, name: string): Place {
  const place = buildPlace(target, name);
  placesOfLenses.set(target.path, { optic: target.optic, place });
  return place;
}

export function placeOf(action: Fields): Place {
  const known = placesOfLenses.get(action.path as object);
  return known && known.optic === action.optic ? known.place : buildPlace(action, nameOf(action));
}
