import { useDraft, useFormState, useFormStore, type FormStore } from '@optics/react';
import { useState, type ReactNode } from 'react';
import { Json } from '../../ui/code.js';
import { UndoRedo } from '../../ui/history-buttons.js';
import { Panel } from '../../ui/panel.js';
import { AddressFields, Input } from './controls.js';
import { Lines, Total } from './lines.js';
import { checkVoucher, firstOrder, orderSchema, type Order } from './order.js';

function Actions({ form }: { form: FormStore<Order> }): ReactNode {
  const { canUndo, canRedo, isDirty, isSubmitting } = useFormState(form);
  return (
    <div className="row">
      <button type="submit">{isSubmitting ? 'Checking…' : 'Place the order'}</button>
      <UndoRedo canUndo={canUndo} canRedo={canRedo} history={form} />
      {/* Unlike `form.reset`, this is an edit, which can be undone. */}
      <button type="button" disabled={!isDirty} onClick={form.field('').reset}>
        Start again
      </button>
    </div>
  );
}

export function OrderForm(): ReactNode {
  const [placed, setPlaced] = useState<Order>();
  const form = useFormStore({
    defaultValues: firstOrder,
    schema: orderSchema,
    mode: 'onChange',
    shouldFocusError: true,
  });
  useDraft(form, { key: 'optics-demo-order' });
  const invoice = form
    .field('invoice')
    .reshape({ street: 'line1', town: 'place.city' });

  return (
    <div className="stack">
      <Panel title="Order">
        <form
          className="stack padded"
          noValidate
          onSubmit={form.handleSubmit(setPlaced, () => setPlaced(undefined))}
        >
          <AddressFields legend="Ship to" field={form.field('shipping')} />
          <AddressFields legend="Invoice to" field={invoice} />
          <Lines field={form.field('lines')} total={<Total form={form} />} />
          <Input
            label="Voucher"
            field={form.field('voucher')}
            validate={checkVoucher}
            debounce={300}
          />
          <Actions form={form} />
        </form>
      </Panel>
      {placed && (
        <Panel title="Submitted">
          <Json value={placed} />
        </Panel>
      )}
    </div>
  );
}
