// Which stored row a reshaped row stands for. Lenses and `useFieldArray` both ask here.
import type { Path } from '../engine/shape.js';

export interface Origin {
  readonly path: Path;
  /** As long as it is in the form, React Hook Form writes what is typed into this very object. */
  stored: unknown;
}

/** Origins go by the value that a component was given, so an entry lasts only as long as that is held. */
export const origins = new WeakMap<object, Origin>();

const ROW_KEY = /^optics-row-[\da-f-]{36}$/;

/** The key of a row in `fields`, from React Hook Form's UUID. Its spelling tells it from data, however old it is. */
export const rowKey = (uuid: unknown): string => `optics-row-${String(uuid)}`;

export const isRowKey = (value: unknown): value is string =>
  typeof value === 'string' && ROW_KEY.test(value);

const withoutIndexes = (path: Path): string =>
  path.map((key) => (typeof key === 'number' ? '*' : key)).join('.');

/** The stored row that `row` was read from, if that was in this list or in its like in another row. */
export function sourceOf(row: unknown, list: Path): unknown {
  const origin = origins.get(row as object);
  const isFromList = origin && withoutIndexes(origin.path) === withoutIndexes([...list, 0]);
  return isFromList ? origin.stored : undefined;
}
