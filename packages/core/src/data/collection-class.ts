import { refuse } from '../errors/refuse.js';

type Collection = Map<unknown, unknown> | Set<unknown>;

/** immer's drafts of Maps and Sets are subclasses that keep everything under this key. */
const IMMER_STATE = Symbol.for('immer-state');

function passes(check: () => boolean): boolean {
  try {
    return check();
  } catch {
    // A method that needs `#private` fields throws on a copy.
    return false;
  }
}

/**
 * Gives a copied Map or Set the class and the fields of its source. A class that keeps its entries
 * somewhere else would go on showing the old ones, so the copy must then prove that it `showsEdits`.
 */
export function inClassOf<Copy extends Collection>(
  source: Copy,
  copy: Copy,
  showsEdits: () => boolean,
): Copy {
  const prototype = Object.getPrototypeOf(source) as object | null;
  const isOrdinary =
    prototype === Object.getPrototypeOf(copy) && Reflect.ownKeys(source).length === 0;
  // A draft, or a plain object that acts as a collection, only stands for an ordinary one.
  const isStandIn = IMMER_STATE in source || prototype === Object.prototype;
  if (isOrdinary || isStandIn) return copy;

  const { size } = copy;
  // Assigning would fail for a field that shadows a member of Map or Set, such as `size`.
  Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...(source as object) }));
  Object.setPrototypeOf(copy, prototype);
  return passes(() => showsEdits() && [...copy.entries()].length === size)
    ? copy
    : refuse('a collection it can copy, not one whose class keeps the entries elsewhere', source);
}
