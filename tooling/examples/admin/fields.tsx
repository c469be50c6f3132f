// Field components that know nothing of the form that they are in.
import { Button, TextField } from '@mui/material';
import { useFieldArray, useLensController, useLensValue, type Lens } from '@optics/rhf';
import type { ReactNode } from 'react';

interface Address {
  street: string;
  line2?: string | undefined;
}

export function Text<T extends string | undefined>(props: {
  lens: Lens<T>;
  label: string;
}): ReactNode {
  const { field, fieldState } = useLensController(props.lens);
  const { ref, value, ...rest } = field;
  return (
    <TextField
      {...rest}
      inputRef={ref}
      value={value ?? ''}
      label={props.label}
      error={fieldState.invalid}
      helperText={fieldState.error?.message}
    />
  );
}

function AddressFields<T extends Address>({ lens }: { lens: Lens<T> }): ReactNode {
  return (
    <>
      <Text lens={lens.prop('street')} label="Street" />
      <Text lens={lens.prop('line2')} label="Second line" />
      <Button onClick={() => void lens.trigger({ shouldFocus: true })}>Check address</Button>
    </>
  );
}

export function Billing({ lens }: { lens: Lens<Address | null> }): ReactNode {
  return useLensValue(lens) ? (
    <>
      <AddressFields lens={lens.defined()} />
      <Button onClick={() => lens.set(null, { shouldDirty: true })}>Remove address</Button>
    </>
  ) : (
    <Button onClick={() => lens.set({ street: '' }, { shouldDirty: true })}>Add address</Button>
  );
}

export function Boats({
  lens,
}: {
  lens: Lens<{ id?: number | undefined; name: string }[]>;
}): ReactNode {
  const { fields, replace } = useFieldArray(lens.interop());
  return (
    <>
      {lens.map(fields, (boat, key) => (
        <Text key={key} lens={boat.prop('name')} label="Boat" />
      ))}
      <Button onClick={() => replace(fields.toReversed())}>Reverse boats</Button>
    </>
  );
}
