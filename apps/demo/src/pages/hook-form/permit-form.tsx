import { zodResolver } from '@hookform/resolvers/zod';
import { useLens } from '@optics/rhf';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { z } from 'zod';
import { FormPanel } from './form-panel.js';
import {
  AddressField,
  CheckField,
  ListField,
  NumberField,
  SelectField,
  TextField,
} from './kit.js';

const BERTHS = ['pontoon', 'buoy'] as const;
const filled = z.string().min(1, 'Fill this in');
const schema = z.object({
  boat: z.object({ name: filled, metres: z.number().positive('Above 0') }),
  berth: z.enum(BERTHS),
  power: z.boolean(),
  home: z.object({ street: filled, town: filled }),
  anchors: z.array(z.object({ name: filled, kg: z.number() })),
});

export function PermitForm(): ReactNode {
  const form = useForm({
    resolver: zodResolver(schema),
    defaultValues: {
      boat: { name: 'Tern', metres: 7.5 },
      berth: 'pontoon',
      power: false,
      home: { street: '4 Quay Lane', town: 'Wick' },
      anchors: [],
    },
  });
  const lens = useLens(form);

  return (
    <FormPanel title="Mooring permit" handleSubmit={form.handleSubmit}>
      <div className="fields">
        <TextField label="Boat" lens={lens.focus('boat.name')} />
        <NumberField label="Metres" lens={lens.focus('boat.metres')} />
        <SelectField label="Berth" lens={lens.focus('berth')} options={BERTHS} />
      </div>
      <CheckField label="Shore power" lens={lens.focus('power')} />
      <AddressField label="Home" lens={lens.focus('home')} />
      <ListField label="Anchors" lens={lens.focus('anchors')} />
    </FormPanel>
  );
}
