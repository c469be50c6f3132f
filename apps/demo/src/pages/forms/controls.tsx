import { useField, type Field, type FieldOptions } from '@optics/react';
import type { ReactNode } from 'react';
import { useFlash } from '../../ui/use-flash.js';

interface InputProps<T> extends FieldOptions<T> {
  label: string;
  field: Field<T>;
}

export function Input<T>({ label, field, ...options }: InputProps<T>): ReactNode {
  const { props, error, warning, validating, errorProps } = useField(field, options);
  return (
    <div ref={useFlash<HTMLDivElement>()}>
      <label>
        {label}
        <input {...props} inputMode={options.convert && 'decimal'} />
      </label>
      <span
        {...errorProps}
        className={validating ? 'hint' : error ? 'error' : 'warning'}
      >
        {validating ? 'Checking…' : (error ?? warning)}
      </span>
    </div>
  );
}

/** It knows nothing of the form that it is in. */
export function AddressFields({
  legend,
  field,
}: {
  legend: string;
  field: Field<{ street: string; town: string }>;
}): ReactNode {
  return (
    <fieldset className="fields">
      <legend>{legend}</legend>
      <Input label="Street" field={field.focus('street')} />
      <Input label="Town" field={field.focus('town')} />
    </fieldset>
  );
}
