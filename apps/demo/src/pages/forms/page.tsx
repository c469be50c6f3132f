import { useState, type ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import controls from './controls.tsx?raw';
import { LargeForm } from './large-form.js';
import largeForm from './large-form.tsx?raw';
import lines from './lines.tsx?raw';
import { OrderForm } from './order-form.js';
import orderForm from './order-form.tsx?raw';
import order from './order.ts?raw';

const SOURCES = {
  'order-form.tsx': orderForm,
  'controls.tsx': controls,
  'lines.tsx': lines,
  'order.ts': order,
  'large-form.tsx': largeForm,
};

export default function FormsPage(): ReactNode {
  const [large, setLarge] = useState<boolean>();
  return (
    <DemoPage
      title="Forms"
      lead="One address component serves two differently shaped places. Errors follow their rows, prices are read in your locale, and each field flashes when it renders."
      sources={SOURCES}
    >
      <label>
        <input
          type="checkbox"
          role="switch"
          checked={large ?? false}
          onChange={() => setLarge(!large)}
        />
        Switch to 1,000 fields
      </label>
      {/* Hidden rather than unmounted, so that each form keeps what was typed. */}
      <div hidden={large}>
        <OrderForm />
      </div>
      <div hidden={!large}>{large !== undefined && <LargeForm />}</div>
    </DemoPage>
  );
}
