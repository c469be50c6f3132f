import type { RowKeys } from '../identity/row-key.js';

/** Where a walk stands. */
export interface Place {
  readonly parent?: Place;
  readonly key?: unknown;
  readonly rowKeys: RowKeys;
  /** The last key on the way that is no index of a list. Lists with one name share their rows. */
  readonly name?: unknown;
}

export const placeBelow = (parent: Place, key: unknown, isRow: boolean): Place => ({
  parent,
  key,
  rowKeys: parent.rowKeys.below(key),
  name: isRow ? parent.name : key,
});

export function pathOf(place: Place): unknown[] {
  const keys: unknown[] = [];
  for (let at = place; at.parent; at = at.parent) keys.push(at.key);
  return keys.reverse();
}
