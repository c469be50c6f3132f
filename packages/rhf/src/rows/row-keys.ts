// A row of `fields` has its React key in place of its own id. That key must never be stored.
import { hasOwn, isPlainObject, own, WeakCache, type Keyed } from '@optics/internal';

export interface KeyedRow {
  readonly keyName: string;
  /** The row in the form, or as it was when it left. */
  readonly read: () => unknown;
}

/** A key is a UUID, so all lists can share this, and a row that is dragged to another is still known. */
export const rowsByKey = /* @__PURE__ */ new WeakCache<string, KeyedRow>();

function withOwnId(row: Keyed): Keyed {
  for (const [name, part] of Object.entries(row)) {
    const keyed = typeof part === 'string' ? rowsByKey.get(part) : undefined;
    if (keyed?.keyName !== name) continue;
    const stored = keyed.read();
    const restored = { ...row, [name]: own(stored, name) };
    if (!hasOwn(stored, name)) Reflect.deleteProperty(restored, name);
    return restored;
  }
  return row;
}

function withOwnIds(value: unknown, isRow: boolean, parents: Set<unknown>): unknown {
  const isList = Array.isArray(value);
  // A value that contains itself is refused when it is stored.
  if (!(isList || isPlainObject(value)) || parents.has(value)) return value;
  parents.add(value);
  const changed = Object.entries(value)
    .map(([name, part]) => [name, withOwnIds(part, isList, parents)] as const)
    .filter(([name, part]) => !Object.is(part, own(value, name)));
  parents.delete(value);
  const parts = Object.fromEntries(changed);
  if (isList) return changed.length > 0 ? Object.assign(value.slice(), parts) : value;
  const record = changed.length > 0 ? { ...value, ...parts } : value;
  return isRow ? withOwnId(record) : record;
}

/**
 * A value in which each row has its own id back, or none. An object outside a list may only refer to
 * a row, and is left alone. What holds no key keeps its identity.
 */
export const withoutRowKeys = (value: unknown, { isRow = false } = {}): unknown =>
  withOwnIds(value, isRow, new Set());
