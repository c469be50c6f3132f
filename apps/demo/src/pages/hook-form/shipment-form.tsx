import { zodResolver } from '@hookform/resolvers/zod';
import { useLens } from '@optics/rhf';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { z } from 'zod';
import { FormPanel } from './form-panel.js';
import { AddressField, CheckField, ListField, SelectField } from './kit.js';

const SPEEDS = ['road', 'rail', 'air'] as const;
const filled = z.string().min(1, 'Fill this in');
const schema = z.object({
  line1: filled,
  region: z.object({ city: filled }),
  service: z.object({ by: z.enum(SPEEDS), insured: z.boolean() }),
  crates: z.array(
    z.object({
      seal: z.string().optional(),
      contents: filled,
      size: z.object({ mass: z.number() }),
    }),
  ),
});

export function ShipmentForm(): ReactNode {
  const form = useForm({
    resolver: zodResolver(schema),
    defaultValues: {
      line1: '9 Mill Row',
      region: { city: 'Thurso' },
      service: { by: 'rail', insured: true },
      crates: [{ seal: 'A-17', contents: 'Sailcloth', size: { mass: 40 } }],
    },
  });
  const lens = useLens(form);
  const address = lens.reflect((all) => ({
    street: all.focus('line1'),
    town: all.focus('region.city'),
  }));
  // The list never sees `seal`, and it is kept.
  const crates = lens
    .focus('crates')
    .reflect((crate) => [
      { name: crate.focus('contents'), kg: crate.focus('size.mass') },
    ]);

  return (
    <FormPanel title="Shipment" handleSubmit={form.handleSubmit}>
      <AddressField label="Deliver to" lens={address} />
      <SelectField label="By" lens={lens.focus('service.by')} options={SPEEDS} />
      <CheckField label="Insured" lens={lens.focus('service.insured')} />
      <ListField label="Crates" lens={crates} />
    </FormPanel>
  );
}
