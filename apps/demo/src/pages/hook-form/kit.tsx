// None of these knows which form it is in.
import { numberText } from '@optics/core/text';
import { useFieldArray, useLensController, type Lens } from '@optics/rhf';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { RemoveButton } from '../../ui/remove-button.js';

interface Props<T> {
  label: string;
  lens: Lens<T>;
}

function Input({
  label,
  error,
  ...props
}: {
  label: string;
  error: string | undefined;
} & ComponentProps<'input'>): ReactNode {
  const id = useId();
  return (
    <div>
      <label>
        {label}
        <input {...props} aria-invalid={!!error} aria-describedby={id} />
      </label>
      <span id={id} className="error" role="alert">
        {error}
      </span>
    </div>
  );
}

export function TextField({ label, lens }: Props<string>): ReactNode {
  const { field, fieldState } = useLensController(lens);
  return <Input label={label} error={fieldState.error?.message} {...field} />;
}

const convert = numberText(navigator.language);

export function NumberField({ label, lens }: Props<number>): ReactNode {
  const { field, fieldState } = useLensController(lens, { convert });
  return (
    <Input
      label={label}
      error={fieldState.error?.message}
      inputMode="decimal"
      {...field}
    />
  );
}

export function SelectField<T extends string>({
  label,
  lens,
  options,
}: Props<T> & { options: readonly T[] }): ReactNode {
  return (
    <label>
      {label}
      <select {...useLensController(lens).field}>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

export const CheckField = ({ label, lens }: Props<boolean>): ReactNode => (
  <label>
    <input
      type="checkbox"
      {...lens.interop((control, name) => control.register(name))}
    />
    {label}
  </label>
);

export const AddressField = ({
  label,
  lens,
}: Props<{ street: string; town: string }>): ReactNode => (
  <fieldset className="fields">
    <legend>{label}</legend>
    <TextField label="Street" lens={lens.focus('street')} />
    <TextField label="Town" lens={lens.focus('town')} />
  </fieldset>
);

export function ListField({
  label,
  lens,
}: Props<{ name: string; kg: number }[]>): ReactNode {
  const { fields, append, remove } = useFieldArray(lens.interop());
  return (
    <fieldset className="stack">
      <legend>{label}</legend>
      {lens.map(fields, (row, key, index) => (
        <div key={key} className="list-row">
          <div className="fields">
            <TextField label="Name" lens={row.focus('name')} />
            <NumberField label="Kilograms" lens={row.focus('kg')} />
          </div>
          <div className="row">
            <RemoveButton onRemove={() => remove(index)} />
          </div>
        </div>
      ))}
      <div className="row">
        <button type="button" onClick={() => append({ name: '', kg: 1 })}>
          Add
        </button>
      </div>
    </fieldset>
  );
}
