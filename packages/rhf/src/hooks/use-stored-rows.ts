import { useInsertionEffect, useState } from 'react';
import { useWatch, type Control } from 'react-hook-form';

/** A list as the form has it now. */
export interface StoredRows {
  rows: readonly unknown[];
  /** React Hook Form's key for each row. A row added since the last render has none. */
  keys: readonly unknown[];
  /** The row that each key stood for last. A handler may hold on to a row of earlier `fields`. */
  readonly lastRows: Map<unknown, unknown>;
  /** Keys whose rows are still there under another, since `update` renews a key. */
  readonly updated: Set<unknown>;
}

const UNCHANGED = {};

function createStore(): {
  stored: StoredRows;
  setKeys: (keys: unknown[]) => void;
  setRows: (rows: unknown) => object;
} {
  const stored: StoredRows = { rows: [], keys: [], lastRows: new Map(), updated: new Set() };
  return {
    stored,
    setKeys(keys) {
      stored.keys = keys;
      keys.forEach(
        (key, index) => stored.lastRows.has(key) || stored.lastRows.set(key, stored.rows[index]),
      );
    },
    setRows(rows) {
      stored.rows = Array.isArray(rows) ? rows : [];
      return UNCHANGED;
    },
  };
}

/**
 * `fields` lacks what was typed since the last operation, so the rows are watched. Through `compute`,
 * that causes no render.
 */
export function useStoredRows(
  control: Control,
  name: string,
  keys: unknown[],
  wanted: boolean,
): StoredRows {
  const [{ stored, setKeys, setRows }] = useState(createStore);
  useWatch({ control, name, disabled: !wanted, compute: setRows });
  useInsertionEffect(() => setKeys(keys));
  return stored;
}
