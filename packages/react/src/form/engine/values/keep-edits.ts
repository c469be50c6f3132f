// Merges new data into values that the user has edited. Where both changed one value, the user wins.
import { sameData } from '@optics/core/keys';
import { isPlainObject, own, type Keyed } from '@optics/internal';
import type { Settings } from '../settings.js';
import { keysOfBoth } from './changes.js';
import { findOrigins, isSameRow, isSavedFrom } from './pair-rows.js';

/** A list of anything else, such as choices or files, is one value. */
export const isTable = (value: unknown): value is Keyed[] =>
  Array.isArray(value) && value.every(isPlainObject);

/** `current` was made from `initial`, and `next` takes the place of `initial`. */
export function keepEdits(
  initial: unknown,
  current: unknown,
  next: unknown,
  settings: Settings,
): unknown {
  if (sameData(initial, next)) return current;
  // A new row has no default, and its `id: null` is no edit.
  if (sameData(initial ?? null, current ?? null)) return next;

  if (isTable(current) && isTable(next))
    return keepRowEdits(isTable(initial) ? initial : [], current, next, settings);
  if (!isPlainObject(current) || !isPlainObject(next)) return current;
  return Object.fromEntries(
    keysOfBoth(next, current)
      .map((key) => [
        key,
        keepEdits(own(initial, key), own(current, key), own(next, key), settings),
      ])
      .filter(([, part]) => part !== undefined),
  );
}

/** Rows come and go as either side has it, but one that the user has edited stays. */
function keepRowEdits(
  initial: Keyed[],
  current: Keyed[],
  fresh: Keyed[],
  settings: Settings,
): unknown[] {
  // Nothing but its data tells where a row with no key has gone. Only edited ones need be looked for.
  const untouched = new Set(current);
  const sought = initial.filter(
    (row) => !untouched.has(row) && row[settings.rowKey ?? 'id'] == null,
  );
  const next = fresh.map((row) => sought.find((old) => sameData(old, row)) ?? row);

  const origins = findOrigins(initial, current, settings, isSameRow);
  const successors = findOrigins(next, initial, settings, isSameRow);
  const savedAs = findOrigins(next, current, settings, (saved, draft) => isSavedFrom(draft, saved));
  const added = new Map<number | undefined, unknown>(next.entries());
  for (const index of successors) added.delete(index);

  // Each row comes with its index in the new data, or else with that of the row before it.
  let position = -1;
  const kept = current.map((row, index) => {
    // A row that the user added has no origin, but the new data may hold what a save made of it.
    const origin = origins[index] ?? -1;
    const saved = savedAs[index];
    const successor = origin < 0 && added.delete(saved) ? saved : successors[origin];
    position = successor ?? position;
    return [position, keepEdits(initial[origin], row, next[successor ?? -1], settings)];
  });

  // The order of the new data holds unless the user has moved a row.
  const oldOrder = origins.filter((origin) => origin !== undefined);
  const rows = [...kept, ...added] as [number, unknown][];
  if (oldOrder.every((origin, index) => origin > (oldOrder[index - 1] ?? -1)))
    rows.sort(([a], [b]) => a - b);
  return rows.flatMap(([, row]) => row ?? []);
}
