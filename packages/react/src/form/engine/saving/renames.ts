// `save.rename`: which temporary id has become which, and values with that applied.
import { rowIdOf, rowKeyAt } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import {
  cached,
  fail,
  isMap,
  isObject,
  isPlainCollection,
  isPlainObject,
  isRecord,
  isSet,
  type Keyed,
} from '@optics/internal';
import { MAX_PATH_LENGTH, type Keys } from '../tree/paths.js';
import { listNameOf, RowIndex } from './row-index.js';

/** A row that was sent with a temporary id. */
export interface RenamedRow {
  readonly listKeys: Keys;
  readonly from: unknown;
  readonly to: unknown;
}

interface Replacer {
  readonly text?: (text: string) => unknown;
  /** Gives the rows that stand in the place of one. */
  readonly row: (row: Keyed, id: unknown, listKeys: Keys, key: string) => unknown[];
}

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((part, index) => Object.is(part, b[index]));

/** A function that replaces texts and rows at any depth. What its inputs share, its results share. */
function replacing(replacer: Replacer, rowKey: RowKey | undefined): (value: unknown) => unknown {
  const results = new Map<object, unknown>();

  function replaceParts(value: object, keys: Keys): unknown {
    if (Array.isArray(value)) {
      const key = rowKeyAt(rowKey, keys);
      const rows = Array.from(value, (row: unknown, index) => replace(row, [...keys, index]));
      const kept = rows.flatMap((row, index) =>
        isPlainObject(row) ? replacer.row(row, rowIdOf(value[index], key), keys, key) : [row],
      );
      return isSameList(kept, value) ? value : kept;
    }
    const isCollection = isPlainCollection(value);
    if (!isCollection && !isPlainObject(value)) return value;
    const old = isCollection ? [...(value as Set<unknown>).entries()] : Object.entries(value);
    const entries = old.map(([key, part]) => [key, replace(part, [...keys, key])] as const);
    if (entries.every(([, part], index) => Object.is(part, old[index]?.[1]))) return value;
    if (isSet(value)) return new Set(entries.map(([, member]) => member));
    return isCollection ? new Map(entries) : { ...value, ...Object.fromEntries(entries) };
  }

  function replace(value: unknown, keys: Keys): unknown {
    if (typeof value === 'string') return replacer.text?.(value) ?? value;
    if (!isObject(value) || keys.length > MAX_PATH_LENGTH) return value;
    if (!results.has(value)) {
      // A container that is met inside itself stays as it is, which ends a cycle.
      results.set(value, value);
      results.set(value, replaceParts(value, keys));
    }
    return results.get(value);
  }
  return (value) => replace(value, []);
}

/** For each list name, something by id. */
function byListAndId<Entry>(
  entries: readonly (readonly [listKeys: Keys, id: unknown, entry: Entry])[],
): (listKeys: Keys, id: unknown) => Entry | undefined {
  const table = new Map<unknown, Map<unknown, Entry>>();
  for (const [listKeys, id, entry] of entries)
    cached(table, listNameOf(listKeys), () => new Map()).set(id, entry);
  return (listKeys, id) => table.get(listNameOf(listKeys))?.get(id);
}

const isId = (id: unknown): id is string | number | bigint =>
  ['string', 'number', 'bigint'].includes(typeof id);

function checked(ids: unknown): Map<string, unknown> {
  if (!isRecord(ids) || isMap(ids)) fail('rename', 'an object of ids by temporary id', ids);
  for (const [temporary, id] of Object.entries(ids)) {
    if (!isId(id)) fail('rename', `text or a number as the id of ${JSON.stringify(temporary)}`, id);
  }
  return new Map(Object.entries(ids));
}

export class Renames {
  readonly rows: readonly RenamedRow[];
  /** Gives a value with the new ids. No row comes, goes or moves. */
  readonly apply: (value: unknown) => unknown;
  readonly #rowKey: RowKey | undefined;

  /** `sent` has all the values in which the server may have seen a temporary id. */
  constructor(given: unknown, sent: readonly unknown[], defaults: unknown, rowKey?: RowKey) {
    const ids = checked(given);
    const found: RenamedRow[] = [];
    const noteRow: Replacer['row'] = (row, from, listKeys) => {
      const to = isId(from) ? ids.get(String(from)) : undefined;
      if (to !== undefined && to !== from) found.push({ listKeys, from, to });
      return [row];
    };
    sent.forEach(replacing({ row: noteRow }, rowKey));

    // A temporary number may be the real id of a row in a list of another name.
    const before = new RowIndex(defaults, rowKey);
    const newRows = new Set(found.filter(({ listKeys, from }) => !before.find(listKeys, from)));
    const idsOfNew = new Set([...newRows].map(({ from }) => from));
    this.rows = found.filter((row) => newRows.has(row) || !idsOfNew.has(row.from));
    this.#rowKey = rowKey;

    const idOf = byListAndId(this.rows.map(({ listKeys, from, to }) => [listKeys, from, to]));
    const textIds = new Set(found.map(({ from }) => from));
    // A key such as `-1` stands for a number, unless a row has it as text.
    const isReference = (text: string): boolean =>
      text !== '' && (textIds.has(text) || Number.isNaN(Number(text)));
    this.apply = replacing(
      {
        text: (text) => (ids.has(text) && isReference(text) ? ids.get(text) : undefined),
        row(row, from, listKeys, key) {
          const to = idOf(listKeys, from);
          return [to === undefined || row[key] === to ? row : { ...row, [key]: to }];
        },
      },
      rowKey,
    );
  }

  /** A function that removes the rows which have the new ids of some renamed ones. */
  withoutDuplicatesOf(rows: readonly RenamedRow[]): (value: unknown) => unknown {
    if (rows.length === 0) return (value) => value;
    const isDuplicate = byListAndId(rows.map(({ listKeys, to }) => [listKeys, to, true]));
    return replacing(
      { row: (row, id, keys) => (isDuplicate(keys, id) ? [] : [row]) },
      this.#rowKey,
    );
  }
}
