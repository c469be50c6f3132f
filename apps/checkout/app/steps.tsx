import Button from '@mui/material/Button';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormHelperText from '@mui/material/FormHelperText';
import Radio from '@mui/material/Radio';
import RadioGroup from '@mui/material/RadioGroup';
import Stack from '@mui/material/Stack';
import { useField, useFieldList, useFieldValue, type Field, type FormStore } from '@optics/react';
import { useEffect, type ReactNode } from 'react';
import { Input, Tick } from './fields';
import { COUNTRIES, PRODUCTS, totalOf, type Order } from './order';

interface StepProps {
  readonly form: FormStore<Order>;
}

export function Delivery({ form }: StepProps): ReactNode {
  useEffect(
    () =>
      form.subscribe('address.country', (_country, { cause }) => {
        if (cause === 'edit') void form.setValue('address.region', '');
      }),
    [form],
  );
  const email = form.field('contact.email');
  return (
    <>
      <Input label="Email" type="email" field={email} />
      <Input
        label="Email again"
        type="email"
        field={form.field('contact.emailAgain')}
        deps={[email]}
      />
      <Input label="Street" field={form.field('address.street')} />
      <Input label="Country" field={form.field('address.country')}>
        {COUNTRIES.map((country) => (
          <option key={country}>{country}</option>
        ))}
      </Input>
      <Input label="Region" field={form.field('address.region')} />
    </>
  );
}

function Total({ field }: { field: Field<Order['lines']> }): ReactNode {
  return <output>Total: {useFieldValue(field, totalOf)}</output>;
}

export function Basket({ form }: StepProps): ReactNode {
  const { rows, error, append, remove } = useFieldList(form.field('lines'));
  function addLine(): void {
    append({ product: 'palm', quantity: 1 });
    form.setFocus(`lines[${rows.length}].product`);
  }
  return (
    <>
      {rows.map(({ key, field }, index) => (
        <Stack key={key} direction="row" spacing={1} sx={{ alignItems: 'baseline' }}>
          <Input label={`Product ${index + 1}`} field={field.prop('product')}>
            {Object.entries(PRODUCTS).map(([id, { label }]) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </Input>
          <Input label={`Quantity ${index + 1}`} type="number" field={field.prop('quantity')} />
          <Button className="scripted" sx={{ flex: 'none' }} onClick={() => remove(index)}>
            Remove
          </Button>
        </Stack>
      ))}
      {error && (
        <FormHelperText error role="alert">
          {error}
        </FormHelperText>
      )}
      <Stack
        className="scripted"
        direction="row"
        sx={{ justifyContent: 'space-between', alignItems: 'baseline' }}
      >
        <Button onClick={addLine}>Add a line</Button>
        <Total field={form.field('lines')} />
      </Stack>
    </>
  );
}

export function Payment({ form }: StepProps): ReactNode {
  const payment = form.field('payment');
  const { props, value: method } = useField(payment.prop('method'));
  return (
    <>
      <RadioGroup row aria-label="Pay by" {...props}>
        <FormControlLabel label="Card" value="card" control={<Radio />} />
        <FormControlLabel label="Invoice" value="invoice" control={<Radio />} />
      </RadioGroup>
      <div data-tucked={method !== 'card'}>
        <Input label="Card number" field={payment.narrow('method', 'card').prop('number')} />
      </div>
      <div data-tucked={method !== 'invoice'}>
        <Input label="Company" field={payment.narrow('method', 'invoice').prop('company')} />
      </div>
      <Tick label="I accept the terms" field={form.field('terms')} />
    </>
  );
}
