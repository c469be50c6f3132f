// Which row of a server's answer each row that was sent has become.
import { own, sameData, type Keyed } from '@optics/internal';
import type { Settings } from '../settings.js';
import { findOrigins, isSameRow } from './pair-rows.js';

/**
 * For each row that was sent, its index among the saved ones. A row that `isNew` may have had no
 * key or a temporary one. It is known by its other values or, if as many new rows came back as
 * went, by its order among them.
 */
export function findSavedRows(
  sent: readonly Keyed[],
  saved: readonly Keyed[],
  isNew: (index: number) => boolean,
  settings: Settings,
): (number | undefined)[] {
  const successors = findOrigins(saved, sent, settings, isSameRow);
  const taken = new Set(successors);
  const arrivals = new Set([...saved.keys()].filter((index) => !taken.has(index)));
  const lostRows = (): number[] =>
    [...sent.keys()].filter((index) => successors[index] === undefined && isNew(index));

  const { rowKey = 'id' } = settings;
  const holds = (arrival: number, row: Keyed = {}): boolean =>
    Object.entries(row).every(
      ([key, part]) => key === rowKey || sameData(part, own(saved[arrival], key)),
    );
  for (const index of lostRows()) {
    for (const arrival of arrivals) {
      if (!holds(arrival, sent[index])) continue;
      successors[index] = arrival;
      arrivals.delete(arrival);
      break;
    }
  }

  const altered = lostRows();
  if (altered.length === arrivals.size)
    [...arrivals].forEach((arrival, order) => (successors[altered[order] as number] = arrival));
  return successors;
}
