import { useFormStore } from '@optics/react';
import type { ReactNode } from 'react';
import { Panel } from '../../ui/panel.js';
import { Input } from './controls.js';

const bins = Array.from({ length: 1000 }, () => '');
const short = (label: string): string | false =>
  label.length > 8 && 'At most 8 letters';

export function LargeForm(): ReactNode {
  const form = useFormStore({ defaultValues: { bins }, mode: 'onChange' });
  return (
    <Panel
      title="1,000 fields"
      aside={<span className="muted">A keystroke renders one</span>}
    >
      <div className="fields padded" style={{ maxHeight: '70vh', overflow: 'auto' }}>
        {bins.map((_, index) => (
          <Input
            key={index}
            label={`Bin ${index + 1}`}
            field={form.field(`bins[${index}]`)}
            validate={short}
          />
        ))}
      </div>
    </Panel>
  );
}
