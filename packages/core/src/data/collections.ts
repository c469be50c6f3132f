// Maps and Sets. A Set is handled as a Map from its old members to its new ones.
import { refuse } from '../errors/refuse.js';
import { REMOVE } from '../model/markers.js';
import type { Entry } from '../model/step.js';
import { isMap } from '../model/values.js';
import { withPrototypeOf } from './container.js';

type Collection = (Map<unknown, unknown> | Set<unknown>) & { get?(key: unknown): unknown };

/** immer's drafts of Maps and Sets are subclasses that keep everything under this key. */
const IMMER_STATE = Symbol.for('immer-state');

/** A new collection with some content, and the class and the fields of `source`. */
function dressedAs(source: Collection, content: Collection): Collection {
  const copy = isMap(content) ? new Map(content) : new Set(content);
  // Assigning would fail for a field that shadows a member of Map or Set, such as `size`.
  Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...(source as object) }));
  return withPrototypeOf(source, copy);
}

/**
 * Whether the class of `source` would show the edited content. One that keeps its entries elsewhere
 * goes on showing the old ones. Asking may change a cache, so this asks a copy that it throws away.
 */
function wouldShow(source: Collection, edited: Collection, edits: readonly Entry[]): boolean {
  const probe = dressedAs(source, edited);
  const isLost = ([key, value]: Entry): boolean => {
    if (probe.has(key) !== edited.has(key)) return true;
    if (!probe.get || !edited.has(key)) return false;
    const shown = probe.get(key);
    if (Object.is(shown, value)) return false;
    // A class may alter its values. If it gives the same without the entry, it never read the entry.
    Map.prototype.delete.call(probe, key);
    return Object.is(shown, probe.get(key));
  };
  try {
    return [...probe.entries()].length === edited.size && !edits.some(isLost);
  } catch {
    // A method that needs `#private` fields throws on a copy.
    return false;
  }
}

export function copyCollectionWith(source: Collection, edits: readonly Entry[]): Collection {
  const entries = new Map<unknown, unknown>(source.entries());
  for (const [key, value] of edits) {
    if (value === REMOVE) entries.delete(key);
    else entries.set(key, value);
  }
  const edited = isMap(source) ? entries : new Set(entries.values());

  const prototype: unknown = Object.getPrototypeOf(source);
  const isOrdinary =
    prototype === Object.getPrototypeOf(edited) &&
    Reflect.ownKeys({ ...(source as object) }).length === 0;
  // A draft, or a plain object that acts as a collection, only stands for an ordinary one.
  if (isOrdinary || IMMER_STATE in source || prototype === Object.prototype) return edited;
  return wouldShow(source, edited, edits)
    ? dressedAs(source, edited)
    : refuse('a collection whose copy would show the write', source);
}
