import { isContainer, isPlainObject, own } from './objects.js';

type Equality = (a: unknown, b: unknown) => boolean;

/** Whether two containers of one class have the same parts. A missing key counts as `undefined`. */
export const sameParts = (a: unknown, b: unknown, same: Equality): boolean =>
  isContainer(a) &&
  isContainer(b) &&
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
  (!Array.isArray(a) || a.length === b.length) &&
  Object.keys(a).every((key) => same(a[key], own(b, key))) &&
  Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined);

function contentOf(value: unknown): unknown {
  if (value instanceof Date) return value.getTime();
  return value instanceof Map || value instanceof Set ? [...(value as Iterable<unknown>)] : value;
}

/** Looks into the containers that `canOpen` accepts, at any depth and through cycles. */
function deeplyEqual(left: unknown, right: unknown, canOpen: (value: unknown) => boolean): boolean {
  const seen = new Map<unknown, unknown>();
  const waiting = [[left, right]];
  const compareLater: Equality = (a, b) => {
    if (a !== b) waiting.push([a, b]);
    return true;
  };
  for (const [a, b] of waiting) {
    if (a === b || (seen.has(a) && seen.get(a) === b)) continue;
    seen.set(a, b);
    const contentA = contentOf(a);
    const contentB = contentOf(b);
    if (Object.is(contentA, contentB)) continue;
    if (!canOpen(contentA) || !sameParts(contentA, contentB, compareLater)) return false;
  }
  return true;
}

/** Deep equality. Dates, Maps and Sets count by their content, and instances by their fields. */
export const sameData: Equality = (left, right) => deeplyEqual(left, right, isContainer);

const hasNoClass = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

/** As `sameData`, but an instance equals only itself, since its fields may not show all its state. */
export const samePlainData: Equality = (left, right) => deeplyEqual(left, right, hasNoClass);
