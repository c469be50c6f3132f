import { isSameLeaf } from '../json/equality.js';
import { isJsonArray, isJsonObject, memberOf } from '../json/values.js';
import type { Keyed } from '../model/values.js';

const rowId = (row: unknown): unknown => (isJsonObject(row) ? memberOf(row, 'id') : undefined);

/** The rows of a list by `id`, if each has one of its own. */
export function rowsById(list: readonly unknown[]): Map<unknown, unknown> | undefined {
  const rows = new Map(list.map((row) => [rowId(row), row]));
  return rows.size === list.length && !rows.has(undefined) ? rows : undefined;
}

export const isPlainMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map && value.constructor === Map;

export const isPlainSet = (value: unknown): value is Set<unknown> =>
  value instanceof Set && value.constructor === Set;

function sharingEntries(old: Map<unknown, unknown>, fresh: Map<unknown, unknown>): unknown {
  const oldEntries = [...old];
  const entries = sharingRows(oldEntries, [...fresh]) as typeof oldEntries;
  return entries === oldEntries ? old : new Map(entries);
}

function sharingMembers(old: Set<unknown>, fresh: Set<unknown>): unknown {
  const oldMembers = [...old];
  return sharingRows(oldMembers, [...fresh]) === oldMembers ? old : fresh;
}

function sharingRows(old: unknown[], fresh: unknown[]): unknown[] {
  const byId = rowsById(old);
  const rows = fresh.map((row, index) => sharing(byId?.get(rowId(row)) ?? old[index], row));
  const isSame = rows.length === old.length && rows.every((row, index) => row === old[index]);
  return isSame ? old : rows;
}

function sharingFields(old: Keyed, fresh: Keyed): Keyed {
  const fields = Object.keys(fresh).map(
    (key) => [key, sharing(memberOf(old, key), fresh[key])] as const,
  );
  const oldKeys = Object.keys(old).filter((key) => old[key] !== undefined);
  const isSame =
    fields.length === oldKeys.length &&
    fields.every(([key, value], index) => key === oldKeys[index] && value === old[key]);
  return isSame ? old : Object.fromEntries(fields);
}

/**
 * A value equal to `fresh`, made of the parts of `old` wherever they are equal. Parsed text is all
 * new objects, and would otherwise wake every subscriber.
 */
export function sharing(old: unknown, fresh: unknown): unknown {
  if (isSameLeaf(old, fresh)) return old;
  if (isJsonArray(old) && isJsonArray(fresh)) return sharingRows(old, fresh);
  if (isPlainMap(old) && isPlainMap(fresh)) return sharingEntries(old, fresh);
  if (isPlainSet(old) && isPlainSet(fresh)) return sharingMembers(old, fresh);
  return isJsonObject(old) && isJsonObject(fresh) ? sharingFields(old, fresh) : fresh;
}
