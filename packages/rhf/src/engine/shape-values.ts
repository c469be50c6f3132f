// Values through a shape, in both directions.
import { fromPath } from '@optics/core';
import { rearranged } from './differences.js';
import { origins, pairRows } from './pair-rows.js';
import { partOf, type Shape } from './shape.js';

const fieldsOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

/** What a component sees of a form's values. */
export function readShape(shape: Shape, values: unknown): unknown {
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
  const stored = fromPath(shape.path).get(values);
  if (shape.kind !== 'list' || !Array.isArray(stored)) return stored;
  return stored.map((row, index) => {
    const shown = readShape(shape.row(index), values);
    if (typeof shown === 'object' && shown !== null)
      origins.set(shown, { path: [...shape.path, index], stored: row });
    return shown;
  });
}

/** The values with what a component gave written to its real places. What it does not see stays. */
export function writeShape(shape: Shape, value: unknown, values: unknown): unknown {
  if (shape.kind === 'object') {
    const given = fieldsOf(value).filter(
      ([key]) => shape.parts.has(key) || (shape.restWithout && !shape.restWithout.includes(key)),
    );
    // Two keys may show one place. The one that was changed then wins.
    return given.reduce((next, [key, part]) => {
      const partShape = partOf(shape, key);
      return Object.is(readShape(partShape, values), part)
        ? next
        : writeShape(partShape, part, next);
    }, values);
  }
  const place = fromPath(shape.path);
  if (shape.kind === 'plain' || !Array.isArray(value)) return place.set(value, values);

  const stored = place.get(values);
  const rows: unknown[] = Array.isArray(stored) ? stored : [];
  const arranged = pairRows(value, rows, shape.path, (index) =>
    readShape(shape.row(index), values),
  ).map((row, index) => row ?? blankRow(shape.row(index)));
  const isInPlace =
    Array.isArray(stored) &&
    rows.length === arranged.length &&
    rows.every((row, index) => row === arranged[index]);
  const written = (value as unknown[]).reduce(
    (next: unknown, row, index) => writeShape(shape.row(index), row, next),
    isInPlace ? values : place.set(arranged, values),
  );
  if (!isInPlace) rearranged.add(place.get(written) as object);
  return written;
}

/** A new row is an object even if nothing is written into it. */
export const blankRow = (row: Shape): unknown => (row.kind === 'object' ? {} : undefined);
