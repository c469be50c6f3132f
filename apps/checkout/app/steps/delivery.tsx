import { useEffect, type ReactNode } from 'react';
import { Input } from '../fields';
import { COUNTRIES } from '../order';
import type { StepProps } from './props';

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
      <Input label="Email" type="email" autoComplete="email" field={email} />
      <Input
        label="Email again"
        type="email"
        autoComplete="email"
        field={form.field('contact.emailAgain')}
        deps={[email]}
      />
      <Input label="Street" autoComplete="street-address" field={form.field('address.street')} />
      <Input label="Country" field={form.field('address.country')}>
        {COUNTRIES.map((country) => (
          <option key={country}>{country}</option>
        ))}
      </Input>
      <Input label="Region" field={form.field('address.region')} />
    </>
  );
}
