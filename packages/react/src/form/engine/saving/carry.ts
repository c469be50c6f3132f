// Makes in one value the replacements that were made in another, such as an id for a temporary one.
import { pairRows, rowKeyAt, sameData, setByKeys } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { isPlainObject, own } from '@optics/internal';
import { asList, isPlainContainer, isTable, readKey, type Keys } from '../tree/paths.js';
import { keysOfBoth } from '../values/changes.js';
import { listNameOf } from './row-index.js';
import { withFields } from './with-fields.js';

/** A row with replacements, which the other value does not have in the same list. */
interface Stray {
  readonly from: unknown;
  readonly to: unknown;
  readonly listKeys: Keys;
}

interface CarryContext {
  readonly rowKey: RowKey | undefined;
  readonly strays: Stray[];
}

/** Rows that lie deeper are not followed to another list. */
const MAX_DEPTH = 20;

function carry(
  from: unknown,
  to: unknown,
  other: unknown,
  keys: Keys,
  context: CarryContext,
): unknown {
  if (Object.is(from, to)) return other;
  if (Object.is(from, other)) return to;
  const carryPart = (key: PropertyKey, part: unknown): unknown =>
    carry(own(from, key), own(to, key), part, [...keys, key], context);

  if (isTable(from) && isTable(to) && from.length === to.length && Array.isArray(other)) {
    const origins = pairRows(from, other, { key: rowKeyAt(context.rowKey, keys) });
    const paired = new Set(origins);
    from.forEach((row, index) => {
      if (row !== to[index] && !paired.has(index))
        context.strays.push({ from: row, to: to[index], listKeys: keys });
    });
    const rows = origins.map((origin, index): unknown =>
      origin === undefined ? other[index] : carryPart(origin, other[index]),
    );
    return rows.every((row, index) => row === other[index]) ? other : rows;
  }
  if (isPlainObject(from) && isPlainObject(to) && isPlainObject(other)) {
    const fields = keysOfBoth(from, to)
      .map((key) => [key, carryPart(key, own(other, key))] as const)
      .filter(([key, part]) => !Object.is(part, own(other, key)));
    return fields.length > 0 ? withFields(other, Object.fromEntries(fields)) : other;
  }
  return sameData(from, other) ? to : other;
}

/** The keys of the rows of `value` that are not in the same list of `other`. */
function rowsOnlyIn(value: unknown, other: unknown, keys: Keys, rowKey?: RowKey): Keys[] {
  if (value === other || !isPlainContainer(value) || keys.length === MAX_DEPTH) return [];
  if (!Array.isArray(value)) {
    return Object.keys(value).flatMap((key) =>
      rowsOnlyIn(value[key], own(other, key), [...keys, key], rowKey),
    );
  }
  const others = asList(other);
  return pairRows(others, value, { key: rowKeyAt(rowKey, keys) }).flatMap((origin, index) =>
    origin === undefined
      ? [[...keys, index]]
      : rowsOnlyIn(value[index], others[origin], [...keys, index], rowKey),
  );
}

/**
 * Replaces in `other` what has been replaced in `from` to make `to`. Those two have the same rows in
 * the same positions, so a row is found even if its id is what was replaced.
 */
export function carried(from: unknown, to: unknown, other: unknown, rowKey?: RowKey): unknown {
  const context: CarryContext = { rowKey, strays: [] };
  const result = carry(from, to, other, [], context);
  if (context.strays.length === 0) return result;

  const { strays } = context;
  const places = rowsOnlyIn(other, from, [], rowKey);
  const rows = places.map((keys) => keys.reduce(readKey, result));
  const key = rowKeyAt(rowKey, strays[0]?.listKeys ?? []);
  const origins = pairRows(
    strays.map((stray) => stray.from),
    rows,
    { key, followsEdits: false },
  );
  return places.reduce((value, keys, index) => {
    const stray = strays[origins[index] ?? -1];
    if (!stray || listNameOf(stray.listKeys) !== listNameOf(keys)) return value;
    const row = carry(stray.from, stray.to, rows[index], keys, { rowKey, strays: [] });
    return setByKeys(keys, row, value);
  }, result);
}
