'use client';

import { useDraft, useFormStore, useServerAction } from '@optics/react';
import { useEffect, useState, type ReactNode } from 'react';
import { DraftNotice } from './draft-notice';
import { blankOrder, schema } from './order';
import { placeOrder } from './place-order';
import { Receipt } from './receipt';
import { usePlacedOrder } from './use-placed-order';
import { useFirstClickOnly } from './wizard/use-first-click-only';
import { Wizard } from './wizard/wizard';

export default function Checkout(): ReactNode {
  const { answer, refusal, formProps } = useServerAction(placeOrder, {
    failure: 'The shop did not answer. Your order is still here, so try again in a moment.',
  });
  const form = useFormStore({ schema, defaultValues: blankOrder, refusal });

  const [isDraftFailing, setDraftFailing] = useState(false);
  const draft = useDraft(form, {
    key: 'checkout',
    omit: ['payment.number'],
    onError: () => setDraftFailing(true),
  });
  const placed = usePlacedOrder(form, answer?.ok ? answer.value : undefined);
  // The draft would outlive an order that was posted before the scripts came, or from another tab.
  const { discard } = draft;
  useEffect(() => {
    if (placed) discard();
  }, [placed, discard]);

  return (
    <div {...useFirstClickOnly()}>
      <h1>Checkout</h1>
      <p>
        Nothing is charged, and only this browser keeps what you enter. To be refused, order four
        leather palms, or pay with a card number that ends in 0000.
      </p>
      {placed ? (
        <Receipt order={placed} />
      ) : (
        <>
          <DraftNotice draft={draft} isFailing={isDraftFailing} />
          <Wizard form={form} {...formProps(form)} />
        </>
      )}
    </div>
  );
}
