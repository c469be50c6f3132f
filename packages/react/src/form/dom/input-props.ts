import type { InputProps } from '../types/input-props.js';

type Always = Pick<InputProps, 'name' | 'value' | 'onChange' | 'onBlur' | 'ref'>;

interface Sometimes {
  readonly checked: boolean | undefined;
  readonly invalid: boolean;
  /** The id of the element that shows the message, while there is one. */
  readonly describedBy?: string | undefined;
}

/** A prop that does not apply is left out, so that a spread does not undo one written before it. */
export function inputProps(
  always: Always,
  { checked, invalid, describedBy }: Sometimes,
): InputProps {
  const props: { -readonly [Name in keyof InputProps]: InputProps[Name] } = always;
  if (checked !== undefined) props.checked = checked;
  if (invalid) props['aria-invalid'] = true;
  if (describedBy) props['aria-describedby'] = describedBy;
  return props;
}
