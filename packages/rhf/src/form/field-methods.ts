// React Hook Form's methods for errors and the focus, given the names that a lens stands for.
import type { Control, ErrorOption, SetFocusOptions, TriggerConfig } from 'react-hook-form';
import { placesOf, requireOneForm, type Shape } from '../engine/shape.js';
import { registeredIn } from './control.js';
import { methodOf, type FormAccess } from './form-access.js';

/** It gives `undefined` for the whole form, as React Hook Form's methods expect. */
function namesOf(shape: Shape, operation: string): string[] | undefined {
  requireOneForm(shape, operation);
  const names = placesOf(shape).map((path) => path.join('.'));
  return names.includes('') ? undefined : names;
}

/** The whole form, a field array and a reshaped value keep an error of their own under `root`. */
function errorNameOf(control: Control, shape: Shape): string {
  const name = shape.path.join('.');
  if (name === '') return 'root';
  return shape.kind === 'plain' && !registeredIn(control).hasFieldArray(name)
    ? name
    : `${name}.root`;
}

function firstInputOf(control: Control, shape: Shape, operation: string): string | undefined {
  const { names, hasInput, takesFocus } = registeredIn(control);
  const inputs = [...names()].filter((name) => hasInput(name) && takesFocus(name));
  const inside = (place: string): string[] =>
    inputs.filter((name) => `${name}.`.startsWith(`${place}.`));
  return (namesOf(shape, operation)?.flatMap(inside) ?? inputs)[0];
}

export function setFocusThrough(form: FormAccess, shape: Shape, options?: SetFocusOptions): void {
  const setFocus = methodOf(form, 'setFocus');
  const input = firstInputOf(form.control, shape, 'setFocus');
  if (input !== undefined) setFocus(input, options);
}

export function setErrorThrough(control: Control, shape: Shape, error: ErrorOption): void {
  requireOneForm(shape, 'setError');
  control.setError(errorNameOf(control, shape), error);
}

export function clearErrorsThrough(form: FormAccess, shape: Shape): void {
  const names = namesOf(shape, 'clearErrors');
  methodOf(
    form,
    'clearErrors',
  )(names && [...new Set([...names, errorNameOf(form.control, shape)])]);
}

export const triggerThrough = (
  form: FormAccess,
  shape: Shape,
  options?: TriggerConfig,
): Promise<boolean> => methodOf(form, 'trigger')(namesOf(shape, 'trigger'), options);
