import type { InputProps } from '../types/input-props.js';

interface Parts extends Pick<InputProps, 'name' | 'onChange' | 'onBlur' | 'ref'> {
  readonly value: unknown;
  readonly checked: boolean | undefined;
  readonly invalid: boolean;
  /** The id of the element that shows the message, while there is one. */
  readonly describedBy: string | false;
}

export const inputProps = ({ checked, invalid, describedBy, ...rest }: Parts): InputProps =>
  ({
    ...rest,
    ...(checked !== undefined && { checked }),
    ...(invalid && { 'aria-invalid': true }),
    ...(describedBy && { 'aria-describedby': describedBy }),
  }) as InputProps;
