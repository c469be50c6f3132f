import { sameData } from '../../identity/same-data.js';
import type { ReadFocus } from '../types.js';
import type { FocusNode } from './focus-node.js';
import type { Observable } from './observable.js';
import { requireReadFocus } from './read-focus.js';

/** `instanceof` would bring the whole store into the bundle of a binding that makes none. */
const isNode = (observable: Observable): observable is FocusNode => 'store' in observable;

/** Two steps that differ may still find the same part, such as two equal arrow functions. */
function findTheSame(a: FocusNode, b: FocusNode): boolean {
  if (a === b) return true;
  if (!a.parent || !b.parent || a.step?.name !== b.step?.name) return false;
  const hasSameKey = typeof a.key === 'function' || sameData(a.key, b.key);
  if (!hasSameKey || !findTheSame(a.parent, b.parent)) return false;
  const [part, other] = [a.read(), b.read()];
  // Two rows of one list may be equal.
  return a.step?.name === 'find' ? Object.is(part, other) : sameData(part, other);
}

/**
 * For those who write bindings: whether two focuses now lead to the same part of one store. A Focus
 * through a function is a new object on each render, so `===` cannot tell. Of a Focus that was written
 * by hand, only the value is compared.
 *
 * @example
 * const depths = lay([2, 9]);
 * const over = (least: number) => depths.focus(optic<number[]>().find((it) => it > least));
 * [isSamePlace(over(5), over(6)), isSamePlace(over(1), over(5))]; // => [true, false]
 */
export function isSamePlace(a: ReadFocus<unknown>, b: ReadFocus<unknown>): boolean {
  const [first, second] = [requireReadFocus('isSamePlace', a), requireReadFocus('isSamePlace', b)];
  if (isNode(first)) return isNode(second) && findTheSame(first, second);
  return !isNode(second) && sameData(a.get(), b.get());
}
