import type { Model } from '../engine/model.js';
import type { InputProps } from '../types/input-props.js';

type Always = Pick<InputProps, 'name' | 'value' | 'onChange' | 'onBlur' | 'ref'>;

interface Sometimes {
  readonly checked: boolean | undefined;
  readonly invalid: boolean;
  /** The answer of `mayPostUnscripted`, before hydration. */
  readonly isUnscripted?: boolean | undefined;
  /** The id of the element that shows the message, while there is one. */
  readonly describedBy?: string | undefined;
}

/** A form that expects a server's errors may be posted before its scripts have come, or with none. */
export const mayPostUnscripted = (model: Model): boolean => 'errors' in model.settings();

/** A prop that does not apply is left out, so that a spread does not undo one written before it. */
export function inputProps(
  always: Always,
  { checked, invalid, describedBy, isUnscripted }: Sometimes,
): InputProps {
  const props: { -readonly [Name in keyof InputProps]: InputProps[Name] } = always;
  if (checked !== undefined) props.checked = checked;
  // With no script to update it, a box that is ticked would post its `value` of `false`.
  if (isUnscripted && checked === false) delete (props as Partial<typeof props>).value;
  if (invalid) props['aria-invalid'] = true;
  if (describedBy) props['aria-describedby'] = describedBy;
  return props;
}
