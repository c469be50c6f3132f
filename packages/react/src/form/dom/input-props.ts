import type { FormModel } from '../engine/form-model.js';
import type { InputProps } from '../types/input-props.js';

type Props = { -readonly [Name in keyof InputProps]: InputProps[Name] };

interface Conditions {
  readonly isChecked: boolean | undefined;
  readonly invalid: boolean;
  /** The answer of `acceptsPostWithoutJs`, before hydration. */
  readonly mayPostWithoutJs?: boolean | undefined;
  /** The id of the element that shows the message, while there is one. */
  readonly describedBy?: string | undefined;
  readonly disabled?: boolean | undefined;
}

/** A form that expects a server's errors may be posted before its scripts have come, or with none. */
export const acceptsPostWithoutJs = (form: FormModel): boolean =>
  'errors' in form.settings() || 'refusal' in form.settings();

/**
 * Adds to `props` those that apply only sometimes. One that does not is left out, so that a spread
 * does not undo one written before it.
 */
export function inputProps(
  props: Props,
  { isChecked, invalid, describedBy, mayPostWithoutJs, disabled }: Conditions,
): InputProps {
  if (isChecked !== undefined) props.checked = isChecked;
  // With no script to update it, a box that is ticked would post its `value` of `false`.
  if (mayPostWithoutJs && isChecked === false) delete (props as Partial<Props>).value;
  if (invalid) props['aria-invalid'] = true;
  if (describedBy) props['aria-describedby'] = describedBy;
  if (disabled !== undefined) props.disabled = disabled;
  return props;
}
