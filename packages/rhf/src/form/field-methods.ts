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

/** The form and a field array keep their own error under `root`. A reshaped object has only its parts. */
function errorNameOf(control: Control, shape: Shape): string {
  const [name] = namesOf(shape, 'setError') ?? [];
  if (name === undefined) return 'root';
  return registeredIn(control).hasFieldArray(name) ? `${name}.root` : name;
}

/** The first on the page. Inputs register in another order, as a parent renders before its children. */
function firstInputOf(control: Control, shape: Shape): string | undefined {
  const { names, hasInput, takesFocus, elementOf } = registeredIn(control);
  const places = namesOf(shape, 'setFocus');
  const isInside = (name: string): boolean =>
    places?.some((place) => `${name}.`.startsWith(`${place}.`)) ?? true;
  function earlier(first: string, other: string): string {
    const [element, otherElement] = [first, other].map(elementOf);
    const position = element && otherElement ? element.compareDocumentPosition(otherElement) : 0;
    return position && position & Node.DOCUMENT_POSITION_PRECEDING ? other : first;
  }
  const inputs = [...names()].filter(
    (name) => isInside(name) && hasInput(name) && takesFocus(name),
  );
  return inputs.length > 0 ? inputs.reduce(earlier) : undefined;
}

export function setFocusThrough(form: FormAccess, shape: Shape, options?: SetFocusOptions): void {
  const setFocus = methodOf(form, 'setFocus');
  const input = firstInputOf(form.control, shape);
  if (input !== undefined) setFocus(input, options);
}

export function setErrorThrough(control: Control, shape: Shape, error: ErrorOption): void {
  control.setError(errorNameOf(control, shape), error);
}

export function clearErrorsThrough(form: FormAccess, shape: Shape): void {
  methodOf(form, 'clearErrors')(namesOf(shape, 'clearErrors'));
}

export function triggerThrough(
  form: FormAccess,
  shape: Shape,
  options?: TriggerConfig,
): Promise<boolean> {
  const names = namesOf(shape, 'trigger');
  // Given a list, React Hook Form renders every field.
  return methodOf(form, 'trigger')(names?.length === 1 ? names[0] : names, options);
}
