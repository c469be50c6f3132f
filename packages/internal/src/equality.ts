import { cached } from './cached.js';
import { hasSameHiddenState } from './hidden-state.js';
import { hasOwn, isContainer, isObject, own, type Keyed } from './objects.js';

type Equality = (a: unknown, b: unknown) => boolean;

/** Whether two containers of one class have the same parts. A missing key counts as `undefined`. */
export const sameParts = (a: unknown, b: unknown, same: Equality): boolean =>
  isContainer(a) &&
  isContainer(b) &&
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
  (!Array.isArray(a) || a.length === b.length) &&
  Object.keys(a).every((key) => same(a[key], own(b, key))) &&
  Object.keys(b).every((key) => hasOwn(a, key) || b[key] === undefined);

/** The members that `other` lacks. They may be copies of its own, so they are compared in order. */
const membersOnlyIn = (set: Set<unknown>, other: Set<unknown>): unknown[] =>
  [...set].filter((member) => !other.has(member));

/** Compares the top level of two objects, and leaves their parts to `same`. */
function sameObjects(a: Keyed, b: Keyed, same: Equality): boolean {
  if (a instanceof Set && b instanceof Set) return same(membersOnlyIn(a, b), membersOnlyIn(b, a));
  if (a instanceof Map && b instanceof Map) return same([...a], [...b]);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (typeof a.equals === 'function')
    return Boolean((a as { equals(other: unknown): unknown }).equals(b));
  const [primitiveA, primitiveB] = [a, b].map((object): unknown =>
    typeof object.valueOf === 'function' ? object.valueOf() : object,
  );
  if (!isObject(primitiveA)) return Object.is(primitiveA, primitiveB);
  return sameParts(a, b, same) && (Array.isArray(a) || hasSameHiddenState(a, b));
}

/** Deep equality, at any depth and through cycles. docs/forms-loading.md has the rules. */
export const sameData: Equality = (left, right) => {
  if (left === right) return true;
  // One object may meet several on the other side. Each pair is compared once, so that cycles end.
  const partnersOf = new Map<Keyed, Set<Keyed>>();
  const waiting: [Keyed, Keyed][] = [];
  const compareLater: Equality = (a, b) => {
    if (a === b) return true;
    if (!isObject(a) || !isObject(b)) return Object.is(a, b);
    const partners = cached(partnersOf, a, () => new Set());
    if (!partners.has(b)) waiting.push([a, b]);
    partners.add(b);
    return true;
  };

  if (!compareLater(left, right)) return false;
  try {
    for (const [a, b] of waiting) if (!sameObjects(a, b, compareLater)) return false;
    return true;
  } catch {
    // A getter or `valueOf` may refuse to answer, as those of Temporal do.
    return false;
  }
};
