// The one rule that tells an event from a value.
import { isObject, own } from '@optics/internal';
import type { Access } from '../engine/fields/access.js';
import { nameOf } from '../engine/fields/state.js';
import type { Input } from './elements.js';
import { heldBy } from './inputs/traits.js';

/** React's events and the browser's. No data has this method. */
export const isEvent = (given: unknown): given is Partial<Event> =>
  isObject(given) && typeof given.preventDefault === 'function';

export const targetOf = (event: unknown): Input | undefined =>
  isObject(event) && isObject(event.target) ? (event.target as unknown as Input) : undefined;

/** The same for `rows.0.a` and `rows[0].a`. It takes any name, as a parser would not. */
const keysInName = (name: unknown): string => String(String(name).match(/[^.[\]"]+/g));

export const isNamedFor = (input: Input, field: Access): boolean =>
  keysInName(input.name) === keysInName(nameOf(field));

/**
 * The input that changed, or nothing if `given` is the value itself. Masks and UI kits imitate an
 * event with `{ target: { name, value } }`. That counts as one unless it could be the field's data.
 */
export function changedInput(given: unknown, field: Access): Input | undefined {
  const target = targetOf(given);
  if (!target || isEvent(given) || target.nodeType) return target;
  if (!('value' in target || 'checked' in target)) return undefined;

  const { sample } = heldBy(field);
  if (own(sample, 'target') !== undefined) return undefined;
  return isNamedFor(target, field) || (sample !== undefined && !isObject(sample))
    ? target
    : undefined;
}

/** By its tag, since a field's name can hide any property of a form. */
export const isForm = (element: unknown): element is HTMLFormElement =>
  Object.prototype.toString.call(element) === '[object HTMLFormElement]';

/** React bubbles the events of a form in a portal up to the form around it. */
export function isFromInnerForm(given: unknown): boolean {
  if (!isEvent(given) || !isForm(given.currentTarget)) return false;
  const source = isForm(given.target) ? given.target : targetOf(given)?.form;
  return isForm(source) && source !== given.currentTarget;
}
