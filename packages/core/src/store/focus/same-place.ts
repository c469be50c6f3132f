import { sameData } from '../../identity/same-data.js';
import type { ReadFocus } from '../types.js';
import type { FocusNode } from './focus-node.js';
import type { Observable } from './observable.js';
import { requireReadFocus } from './read-focus.js';

/** `instanceof` would bring the whole store into the bundle of a binding that makes none. */
const isNode = (observable: Observable): observable is FocusNode => 'store' in observable;

function indexOfRow(row: FocusNode): number {
  const list = row.parent?.read();
  return Array.isArray(list) ? list.indexOf(row.read()) : -1;
}

/** Functions cannot be compared, so those of two steps count as equal unless they find other rows. */
function haveSameSteps(a: FocusNode, b: FocusNode): boolean {
  if (a === b) return true;
  if (!a.parent || !b.parent || a.step?.name !== b.step?.name) return false;
  const hasSameKey = typeof a.key === 'function' || sameData(a.key, b.key);
  if (!hasSameKey || !haveSameSteps(a.parent, b.parent)) return false;
  return a.step?.name !== 'find' || indexOfRow(a) === indexOfRow(b);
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
  const goTheSameWay = isNode(first)
    ? isNode(second) && haveSameSteps(first, second)
    : !isNode(second);
  return goTheSameWay && sameData(a.get(), b.get());
}
