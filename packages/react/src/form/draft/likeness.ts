// A form may hold a placeholder, or still the last record, when a draft is found. Nothing says so, but
// such values have little in common with the record that the draft was made from.
import { rowIdOf } from '@optics/core/keys';
import { isPlainContainer } from '../engine/tree/paths.js';

/** Values with a lower `likeness` to a record are taken for another record, or for a placeholder. */
export const ALIKE = 0.5;

/** Each text and number that is not blank, with the name of its field. */
function contentOf(root: unknown): Set<string> {
  const content = new Set<string>();
  const containers = new Set([root]);
  for (const container of containers) {
    for (const [key, part] of isPlainContainer(container) ? Object.entries(container) : []) {
      if (isPlainContainer(part)) containers.add(part);
      else if (part && (typeof part === 'string' || typeof part === 'number'))
        content.add(`${Array.isArray(container) ? '' : key}=${part}`);
    }
  }
  return content;
}

export const isBlank = (values: unknown): boolean => contentOf(values).size === 0;

export function hasOtherId(record: unknown, values: unknown): boolean {
  const [id, otherId] = [rowIdOf(record, 'id'), rowIdOf(values, 'id')];
  return Boolean(id && otherId) && id !== otherId;
}

/** The share of a record's content that some values have, from 0 to 1. */
export function likeness(record: unknown, values: unknown): number {
  if (hasOtherId(record, values)) return 0;
  const [wanted, found] = [[...contentOf(record)], contentOf(values)];
  return wanted.length === 0 ? 1 : wanted.filter((it) => found.has(it)).length / wanted.length;
}
