// Finds a row by its id in any list that shares rows with its own, as `merge` does for one that moved.
import { rowIdOf, rowKeyAt, sameData } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { cached } from '@optics/internal';
import { isIndex, isPlainContainer, MAX_PATH_LENGTH, readKey, type Keys } from '../tree/paths.js';

/** Lists with one name share their rows. */
export const listNameOf = (listKeys: Keys): unknown =>
  listKeys.filter((key) => !isIndex(key)).at(-1);

/** A place, in terms that hold when its rows move. */
export interface Address {
  readonly keys: Keys;
  /** For each key that leads to a row, the id of that row. */
  readonly ids: readonly unknown[];
}

export function addressIn(root: unknown, keys: Keys, rowKey: RowKey | undefined): Address {
  let value = root;
  const ids = keys.map((key, depth) => {
    const isRow = Array.isArray(value);
    value = readKey(value, key);
    return isRow ? rowIdOf(value, rowKeyAt(rowKey, keys.slice(0, depth))) : undefined;
  });
  return { keys, ids };
}

type Table = Map<unknown, Map<unknown, Keys[]>>;

/** The rows of one value. It reads the value only when it is first asked. */
export class RowIndex {
  readonly #root: unknown;
  readonly #rowKey: RowKey | undefined;
  #table: Table | undefined;

  constructor(root: unknown, rowKey: RowKey | undefined) {
    this.#root = root;
    this.#rowKey = rowKey;
  }

  /** The keys of the row with an id, among the lists named as the given one, if there is just one. */
  find(listKeys: Keys, id: unknown): Keys | undefined {
    const all = this.#findAll(listKeys, id);
    return all.length === 1 ? all[0] : undefined;
  }

  /** The same, among the lists of any name. */
  findAnywhere(id: unknown): Keys | undefined {
    this.#table ??= this.#createTable();
    const all = [...this.#table.values()].flatMap((rows) => rows.get(id) ?? []);
    return all.length === 1 ? all[0] : undefined;
  }

  /** The keys that a place has here, unless its row is missing. */
  locate({ keys, ids }: Address): Keys | undefined {
    return keys.reduce<Keys | undefined>((above, key, depth) => {
      if (ids[depth] === undefined) return above && [...above, key];
      const all = this.#findAll(keys.slice(0, depth), ids[depth]);
      return all.length === 1 ? all[0] : all.find((row) => sameData(row.slice(0, -1), above));
    }, []);
  }

  read(keys: Keys | undefined): unknown {
    return keys?.reduce(readKey, this.#root);
  }

  #findAll(listKeys: Keys, id: unknown): Keys[] {
    if (id === undefined) return [];
    this.#table ??= this.#createTable();
    return this.#table.get(listNameOf(listKeys))?.get(id) ?? [];
  }

  #createTable(): Table {
    const table: Table = new Map();
    const seen = new Set<unknown>();
    const visit = (value: unknown, keys: Keys): void => {
      if (!isPlainContainer(value) || seen.has(value) || keys.length === MAX_PATH_LENGTH) return;
      seen.add(value);
      if (!Array.isArray(value)) {
        for (const key in value)
          if (isPlainContainer(value[key])) visit(value[key], [...keys, key]);
        return;
      }
      const rows = cached(table, listNameOf(keys), () => new Map<unknown, Keys[]>());
      const key = rowKeyAt(this.#rowKey, keys);
      value.forEach((row: unknown, index) => {
        const [id, rowKeys] = [rowIdOf(row, key), [...keys, index]];
        if (id !== undefined) cached(rows, id, () => []).push(rowKeys);
        visit(row, rowKeys);
      });
    };
    visit(this.#root, []);
    return table;
  }
}
