// Values through a shape, in both directions.
import { fromPath, optic } from '@optics/core';
import { isObject, type Keyed } from '@optics/internal';
import { isRowKey, origins } from '../rows/origins.js';
import { storedRowsFor } from '../rows/stored-rows.js';
import { hasFocusIn, isRemoval } from './guards.js';
import { partOf, startsWith, type ListShape, type Path, type Shape } from './shape.js';

/** A value for a real place. */
type Placed = readonly [path: Path, value: unknown];

const fieldsOf = (value: unknown): [string, unknown][] =>
  isObject(value) ? Object.entries(value) : [];

/** What a component sees of a form's values. */
export function readShape(shape: Shape, values: unknown): unknown {
  if (shape.kind === 'foreign') return undefined;
  if (shape.kind === 'object') {
    const { base, parts, restWithout } = shape;
    const rest = restWithout
      ? fieldsOf(readShape(base, values)).filter(([key]) => !restWithout.includes(key))
      : [];
    const shown: object = Object.fromEntries([
      ...rest,
      ...[...parts].map(([key, part]) => [key, readShape(part, values)] as const),
    ]);
    origins.set(shown, { path: shape.path, stored: fromPath(shape.path).get(values) });
    return shown;
  }
  if (shape.kind === 'plain' && !hasFocusIn(shape, values)) return undefined;
  const stored = fromPath(shape.path).get(values);
  if (shape.kind !== 'list' || !Array.isArray(stored)) return stored;
  return stored.map((row, index) => {
    const shown = readShape(shape.row(index), values);
    if (isObject(shown)) origins.set(shown, { path: [...shape.path, index], stored: row });
    return shown;
  });
}

/** Two keys may show one place, or one a part of the other's. The deeper write then wins. */
const withPlaced = (placed: readonly Placed[], values: unknown): unknown =>
  [...placed]
    .sort(([a], [b]) => a.length - b.length)
    .reduce((next, [path, value]) => fromPath(path).set(value, next), values);

function removalOf(path: Path, values: unknown): Placed[] {
  const parentPath = path.slice(0, -1);
  const parent = fromPath(parentPath).get(values);
  if (!isObject(parent)) return [];
  return [
    [
      parentPath,
      optic<Keyed>()
        .entry(path.at(-1) ?? '')
        .set(undefined, parent),
    ],
  ];
}

/** The real places that change when a component gives `value`. */
function changesOf(shape: Shape, value: unknown, values: unknown): Placed[] {
  if (shape.kind === 'foreign') return [];
  if (shape.kind === 'object') {
    const isShown = (key: string): boolean =>
      shape.parts.has(key) || shape.restWithout?.includes(key) === false;
    return fieldsOf(value)
      .filter(([key, part]) => isShown(key) && !isRowKey(part))
      .flatMap(([key, part]) => changesOf(partOf(shape, key), part, values));
  }
  if (shape.kind === 'list' && Array.isArray(value)) return changesOfList(shape, value, values);
  if (shape.kind === 'plain' && !hasFocusIn(shape, values)) return [];
  if (shape.kind === 'plain' && isRemoval(shape, value)) return removalOf(shape.path, values);
  return Object.is(fromPath(shape.path).get(values), value) ? [] : [[shape.path, value]];
}

/** Each row is written on its own, and the list once, so the time is linear. */
function changesOfList(list: ListShape, given: readonly unknown[], values: unknown): Placed[] {
  const place = fromPath(list.path);
  const stored = place.get(values);
  const rows: unknown[] = Array.isArray(stored) ? stored : [];
  const views = rows.map((_, index) => readShape(list.row(index), values));
  const arranged = storedRowsFor(given, rows, views, list.path).map(
    (row, index) => row ?? blankRow(list.row(index)),
  );
  const arrangedValues = place.set(arranged, values);

  const outside: Placed[] = [];
  const written = arranged.map((row, index) => {
    const rowPath = [...list.path, index];
    const inside: Placed[] = [];
    for (const [path, part] of changesOf(list.row(index), given[index], arrangedValues)) {
      if (startsWith(path, rowPath)) inside.push([path.slice(rowPath.length), part]);
      else outside.push([path, part]);
    }
    return withPlaced(inside, row);
  });
  const isUnchanged =
    rows === stored &&
    rows.length === written.length &&
    rows.every((row, index) => row === written[index]);
  return isUnchanged ? outside : [[list.path, written], ...outside];
}

/** The values with what a component gave written to its real places. What it does not see stays. */
export const writeShape = (shape: Shape, value: unknown, values: unknown): unknown =>
  withPlaced(changesOf(shape, value, values), values);

/** A new row is an object even if nothing is written into it. */
export const blankRow = (row: Shape): unknown => (row.kind === 'object' ? {} : undefined);
