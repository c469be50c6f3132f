// MUI's inputs, each for any field of its type.
import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormHelperText from '@mui/material/FormHelperText';
import TextField from '@mui/material/TextField';
import { useField, type Field, type FieldOptions } from '@optics/react';
import type { ReactNode } from 'react';

interface InputProps<T> extends FieldOptions<T> {
  readonly field: Field<T>;
  readonly label: string;
  readonly type?: string;
  readonly autoComplete?: string;
  /** Options, which make it a select. */
  readonly children?: ReactNode;
}

export function Input<T>({
  field,
  label,
  type,
  autoComplete,
  children,
  ...options
}: InputProps<T>): ReactNode {
  const { props, error } = useField(field, options);
  return (
    <TextField
      {...props}
      // The error summary links here.
      id={props.name}
      label={label}
      type={type}
      autoComplete={autoComplete}
      select={Boolean(children)}
      error={Boolean(error)}
      helperText={error}
      fullWidth
      // Without scripts, the label could not move out of the way of the text.
      slotProps={{ select: { native: true }, inputLabel: { shrink: true } }}
    >
      {children}
    </TextField>
  );
}

export function Tick({ field, label }: { field: Field<boolean>; label: string }): ReactNode {
  const { props, error, errorProps } = useField(field);
  return (
    <div>
      <FormControlLabel label={label} control={<Checkbox {...props} id={props.name} />} />
      <FormHelperText error {...errorProps}>
        {error}
      </FormHelperText>
    </div>
  );
}
