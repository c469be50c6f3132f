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
  /** Options, which make it a select. */
  readonly children?: ReactNode;
}

export function Input<T>({ field, label, type, children, ...options }: InputProps<T>): ReactNode {
  const { props, error } = useField(field, options);
  return (
    <TextField
      {...props}
      label={label}
      type={type}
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
      <FormControlLabel label={label} control={<Checkbox {...props} />} />
      <FormHelperText error {...errorProps}>
        {error}
      </FormHelperText>
    </div>
  );
}
