import type { ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import kit from './kit.tsx?raw';
import { PermitForm } from './permit-form.js';
import permitForm from './permit-form.tsx?raw';
import { ShipmentForm } from './shipment-form.js';
import shipmentForm from './shipment-form.tsx?raw';

export default function HookFormPage(): ReactNode {
  return (
    <DemoPage
      title="React Hook Form"
      lead="One kit of field components, each taking a typed lens, in two forms of different shape. The second form reshapes its data to fit, and submits its own."
      sources={{
        'kit.tsx': kit,
        'permit-form.tsx': permitForm,
        'shipment-form.tsx': shipmentForm,
      }}
    >
      <PermitForm />
      <ShipmentForm />
    </DemoPage>
  );
}
