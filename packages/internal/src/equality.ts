import { hasSameHiddenState } from './hidden-state.js';
import { isContainer, isObject, own, type Keyed } from './objects.js';

type Equality = (a: unknown, b: unknown) => boolean;

/** Whether two containers of one class have the same parts. A missing key counts as `undefined`. */
export const sameParts = (a: unknown, b: unknown, same: Equality): boolean =>
  isContainer(a) &&
  isContainer(b) &&
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
  (Array.isArray(a) ? a.length === b.length : hasSameHiddenState(a, b)) &&
  Object.keys(a).every((key) => same(a[key], own(b, key))) &&
  Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined);

/** What an object says of itself through `equals` or a primitive `valueOf`, if it has either. */
function ownVerdict(a: Keyed, b: Keyed): boolean | undefined {
  if (typeof a.equals === 'function') return Boolean(a.equals.call(a, b));
  const primitiveOf = (object: Keyed): unknown =>
    typeof object.valueOf === 'function' ? object.valueOf() : object;
  const primitive = primitiveOf(a);
  return isObject(primitive) ? undefined : Object.is(primitive, primitiveOf(b));
}

/** In any order. A member that the other Set lacks needs an equal one there. */
function sameMembers(a: Set<unknown>, b: Set<unknown>, same: Equality): boolean {
  const spare = new Set([...b].filter((member) => !a.has(member)));
  const takeEqual = (member: unknown): boolean => {
    for (const other of spare) if (same(member, other)) return spare.delete(other);
    return false;
  };
  return a.size === b.size && [...a].every((member) => b.has(member) || takeEqual(member));
}

function sameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>, same: Equality): boolean {
  const sharesKeys = a.size === b.size && [...a.keys()].every((key) => b.has(key));
  return sharesKeys
    ? [...a].every(([key, value]) => same(value, b.get(key)))
    : same([...a], [...b]);
}

/** `openSets` are being compared further up, so meeting one again closes a cycle. */
function deeplyEqual(left: unknown, right: unknown, openSets: readonly unknown[]): boolean {
  const seen = new Map<unknown, unknown>();
  const waiting: [Keyed, Keyed][] = [];
  const compareLater: Equality = (a, b) => {
    if (a === b || Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    if (seen.get(a) !== b && !openSets.includes(a)) waiting.push([a, b]);
    seen.set(a, b);
    return true;
  };
  const compare = (a: Keyed, b: Keyed): boolean => {
    if (a instanceof Map && b instanceof Map) return sameEntries(a, b, compareLater);
    if (a instanceof Set && b instanceof Set)
      return sameMembers(a, b, (x, y) => deeplyEqual(x, y, [...openSets, a]));
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    return ownVerdict(a, b) ?? sameParts(a, b, compareLater);
  };

  if (!compareLater(left, right)) return false;
  for (const [a, b] of waiting) if (!compare(a, b)) return false;
  return true;
}

/** Deep equality, at any depth and through cycles. docs/forms.md has the rules. */
export const sameData: Equality = (a, b) =>
  a === b || (isObject(a) ? deeplyEqual(a, b, []) : Object.is(a, b));
