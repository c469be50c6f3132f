import { REMOVE } from '../model/markers.js';
import { inClassOf } from './collection-class.js';
import type { Container } from './container.js';

export const sets: Container<Set<unknown>> = {
  visit: (source, visitor) => [...source.values()].some((member) => visitor(member, member)),

  copyWith(source, edits) {
    // Going from old members to new ones keeps their order.
    const replacements = new Map<unknown, unknown>(source.entries());
    for (const { key, value } of edits) replacements.set(key, value);
    const copy = new Set(replacements.values());
    copy.delete(REMOVE);

    const shows = (member: unknown): boolean =>
      member === REMOVE || copy.has(member) === Set.prototype.has.call(copy, member);
    return inClassOf(source, copy, () =>
      edits.every(({ key, value }) => shows(key) && shows(value)),
    );
  },
};
