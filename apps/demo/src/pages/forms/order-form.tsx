import { useFormState, useFormStore, type FormStore } from '@optics/react';
import { useState, type ReactNode } from 'react';
import { Json } from '../../ui/code.js';
import { Panel } from '../../ui/panel.js';
import { AddressFields, Input } from './controls.js';
import { Lines } from './lines.js';
import { checkVoucher, firstOrder, orderSchema, type Order } from './order.js';

function Actions({ form }: { form: FormStore<Order> }): ReactNode {
  const { canUndo, canRedo, isDirty, isSubmitting } = useFormState(form);
  return (
    <div className="row">
      <button type="submit">{isSubmitting ? 'Checking…' : 'Place the order'}</button>
      <button type="button" disabled={!canUndo} onClick={form.undo}>
        Undo
      </button>
      <button type="button" disabled={!canRedo} onClick={form.redo}>
        Redo
      </button>
      <button type="button" disabled={!isDirty} onClick={form.reset}>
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
  const invoice = form
    .field('invoice')
    .reshape({ street: 'line1', town: 'place.city' });

  return (
    <div className="stack">
      <Panel title="Order">
        <form
          className="stack padded"
          noValidate
          onSubmit={form.handleSubmit(setPlaced)}
        >
          <AddressFields legend="Ship to" field={form.field('shipping')} />
          <AddressFields legend="Invoice to" field={invoice} />
          <Lines field={form.field('lines')} />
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
