// Maps and Sets. A Set is handled as a Map from its old members to its new ones.
import { refuse } from '../errors/refuse.js';
import { REMOVE } from '../model/markers.js';
import { isMap } from '../model/values.js';
import { withPrototypeOf, type Container, type Entry } from './container.js';

type Collection = (Map<unknown, unknown> | Set<unknown>) & { get?(key: unknown): unknown };

/** immer's drafts of Maps and Sets are subclasses that keep everything under this key. */
const IMMER_STATE = Symbol.for('immer-state');

/**
 * Gives an edited copy the class and the fields of its source. A class that keeps its entries
 * elsewhere would go on showing the old ones, so the copy must then prove that it shows the edits.
 */
function inClassOf(source: Collection, copy: Collection, edits: readonly Entry[]): Collection {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- the built-in methods, to compare with
  const { has, entries, size } = copy;
  // Assigning would fail for a field that shadows a member of Map or Set, such as `size`.
  Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...(source as object) }));
  withPrototypeOf(source, copy);

  const showsEdit = ({ key, value }: Entry): boolean => {
    const isThere = has.call(copy, key);
    if (copy.has(key) !== isThere) return false;
    if (!isThere || !copy.get || !source.has(key)) return true;
    // A class may dress its values up. The write is lost only if it still gives the old one.
    const shown = copy.get(key);
    return Object.is(shown, value) || !Object.is(shown, source.get?.(key));
  };
  try {
    const listsAll = copy.entries === entries || [...copy.entries()].length === size;
    if (listsAll && edits.every(showsEdit)) return copy;
  } catch {
    // A method that needs `#private` fields throws on a copy.
  }
  return refuse('a collection it can copy, whose class keeps no entries elsewhere', source);
}

export const collections: Container<Collection> = {
  // The entries are listed first, because even reading may reorder a subclass, such as a cache.
  visit: (source, visitor) => [...source.entries()].some(([key, value]) => visitor(value, key)),

  copyWith(source, edits) {
    const entries = new Map<unknown, unknown>(source.entries());
    for (const { key, value } of edits) {
      if (value === REMOVE) entries.delete(key);
      else entries.set(key, value);
    }
    const copy = isMap(source) ? entries : new Set(entries.values());
    // A draft, or a plain object that acts as a collection, only stands for an ordinary one.
    const isStandIn = IMMER_STATE in source || Object.getPrototypeOf(source) === Object.prototype;
    return isStandIn ? copy : inClassOf(source, copy, edits);
  },
};
