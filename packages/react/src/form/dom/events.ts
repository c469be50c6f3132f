// The one rule that tells an event from a value.
import { isObject, own } from '@optics/internal';
import type { Accessor } from '../engine/accessors/accessor.js';
import { nameOf } from '../engine/accessors/field-state.js';
import type { Input } from './elements.js';
import { heldBy } from './inputs/hints.js';

/** React's events and the browser's. No data has this method. */
export const isEvent = (given: unknown): given is Partial<Event> =>
  isObject(given) && typeof given.preventDefault === 'function';

/** It may be an adapter's imitation of an input, with only some of its members. */
export const targetOf = (event: unknown): Input | undefined =>
  isObject(event) && isObject(event.target) ? (event.target as object as Input) : undefined;

/** The same for `rows.0.a` and `rows[0].a`. It takes any name, as a parser would not. */
const keysInName = (name: unknown): string => String(String(name).match(/[^.[\]"]+/g));

export const isNamedFor = (input: Input, field: Accessor): boolean =>
  keysInName(input.name) === keysInName(nameOf(field));

const hasValue = (target: object): boolean => 'value' in target || 'checked' in target;

/**
 * The input that changed, or nothing if `given` is no event of an input. Masks and UI kits imitate one
 * with `{ target: { name, value } }`. That counts unless it could be the field's data.
 */
export function changedInput(given: unknown, field: Accessor): Input | undefined {
  const target = targetOf(given);
  if (!target || !hasValue(target)) return undefined;
  if (isEvent(given) || target.nodeType) return target;

  const { sample } = heldBy(field);
  if (own(sample, 'target') !== undefined) return undefined;
  return isNamedFor(target, field) || (sample !== undefined && !isObject(sample))
    ? target
    : undefined;
}

/** React Native's nodes have no value. A `TextInput` sends it as `text`, and a `Switch` as `value`. */
export function nativeValueOf(given: unknown): { readonly value: unknown } | undefined {
  const native = isEvent(given) && 'nativeEvent' in given ? given.nativeEvent : undefined;
  const key = ['text', 'value'].find((name) => own(native, name) !== undefined);
  return key === undefined ? undefined : { value: own(native, key) };
}

/** The browser's `submit` event, from the argument of a submit handler. */
export function submitEventIn(given: unknown): Partial<SubmitEvent> | undefined {
  const event = isObject(given) && isEvent(given.nativeEvent) ? given.nativeEvent : given;
  return isEvent(event) && event.type === 'submit' ? event : undefined;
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
