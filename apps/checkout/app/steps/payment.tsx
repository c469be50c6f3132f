import FormControlLabel from '@mui/material/FormControlLabel';
import Radio from '@mui/material/Radio';
import RadioGroup from '@mui/material/RadioGroup';
import { useField } from '@optics/react';
import type { ReactNode } from 'react';
import { Input, Tick } from '../fields';
import { useHydrated } from '../use-hydrated';
import { OrderSummary } from './order-summary';
import type { StepProps } from './props';

export function Payment({ form }: StepProps): ReactNode {
  const payment = form.field('payment');
  const { props, value: method } = useField(payment.prop('method'));
  const isHydrated = useHydrated();
  return (
    <>
      {/* The long form shows the basket itself, and could not keep a summary up to date. */}
      {isHydrated && <OrderSummary form={form} />}
      <RadioGroup row aria-label="Pay by" {...props}>
        <FormControlLabel label="Card" value="card" control={<Radio />} />
        <FormControlLabel label="Invoice" value="invoice" control={<Radio />} />
      </RadioGroup>
      <div hidden={isHydrated && method !== 'card'}>
        <Input label="Card number" field={payment.narrow('method', 'card').prop('number')} />
      </div>
      <div hidden={isHydrated && method !== 'invoice'}>
        <Input label="Company" field={payment.narrow('method', 'invoice').prop('company')} />
      </div>
      <Tick label="I accept the terms" field={form.field('terms')} />
    </>
  );
}
