// The option `rowKey`: which property names the rows of each list.
import { refuseArgument } from '../errors/refuse.js';
import { isJsonObject } from '../json/values.js';
import { isObject } from '../model/values.js';
import { parsePath } from '../path/parse.js';

/**
 * The property that names a row, or one for each path to a list, as in
 * `{ lines: 'sku', 'sections[*].questions': 'uid' }`. Any other list goes by `'id'`.
 *
 * In a path, `[*]` is any row or key, and `''` is the root.
 */
export type RowKey = string | { readonly [path: string]: string };

export const DEFAULT_ROW_KEY = 'id';

/** Stands for `[*]` in a path. */
const ANY_KEY = null;

interface Rule {
  /** The keys that are still to go to the list. */
  readonly keys: readonly (string | typeof ANY_KEY)[];
  readonly property: string;
}

/** The option as it applies at one place in the data. */
export class RowKeys {
  /** What names the rows of a list at this place. */
  readonly property: string;
  readonly #rules: readonly Rule[];
  readonly #fallback: string;

  constructor(rules: readonly Rule[], fallback: string) {
    this.#rules = rules;
    this.#fallback = fallback;
    this.property = rules.find(({ keys }) => keys.length === 0)?.property ?? fallback;
  }

  below(key: unknown): RowKeys {
    if (this.#rules.length === 0) return this;
    const name = isObject(key) ? undefined : String(key);
    const rules = this.#rules
      .filter(({ keys }) => keys.length > 0 && (keys[0] === ANY_KEY || keys[0] === name))
      .map(({ keys, property }) => ({ keys: keys.slice(1), property }));
    return new RowKeys(rules, this.#fallback);
  }
}

function keysOf(operation: string, path: string): Rule['keys'] {
  try {
    return parsePath(path)
      .filter(({ name }) => name !== 'defined')
      .map(({ name, args }) => (name === 'each' ? ANY_KEY : String(args[0])));
  } catch {
    return refuseArgument(operation, "a path such as 'sections[*].questions' in rowKey", path);
  }
}

/** Checks the option, and gives it as it applies at the root. */
export function rowKeysOf(operation: string, rowKey: unknown = DEFAULT_ROW_KEY): RowKeys {
  const requireProperty = (given: unknown): string =>
    typeof given === 'string' && given !== ''
      ? given
      : refuseArgument(operation, 'a rowKey that is a property, or properties by path', given);

  if (!isJsonObject(rowKey)) return new RowKeys([], requireProperty(rowKey));
  const rules = Object.entries(rowKey).map(([path, property]) => ({
    keys: keysOf(operation, path),
    property: requireProperty(property),
  }));
  return new RowKeys(rules, DEFAULT_ROW_KEY);
}

/**
 * For those who write bindings: the property that names the rows of the list at some keys.
 *
 * @example
 * import { rowKeyAt } from '@optics/core/keys';
 * rowKeyAt({ 'legs[*].stops': 'code' }, ['legs', 2, 'stops']); // => 'code'
 */
export const rowKeyAt = (rowKey: RowKey | undefined, keys: readonly unknown[]): string =>
  keys.reduce<RowKeys>((above, key) => above.below(key), rowKeysOf('rowKey', rowKey)).property;

/**
 * For those who write bindings: the id of a row. One that is `null` is none.
 *
 * @example
 * import { rowIdOf } from '@optics/core/keys';
 * rowIdOf({ code: 'OBN' }, 'code'); // => 'OBN'
 */
export const rowIdOf = (row: unknown, property: PropertyKey): unknown =>
  isObject(row) ? (row[property] ?? undefined) : undefined;
