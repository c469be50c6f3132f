'use client';

import { useDraft, useFormStore, useServerAction } from '@optics/react';
import { useEffect, useState, type ReactNode } from 'react';
import { DraftNotice } from './draft-notice';
import { blankOrder, schema } from './order';
import { placeOrder } from './place-order';
import { Receipt } from './receipt';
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
  // The draft would outlive an order that was posted before the scripts came, or edited on its way.
  const isPlaced = answer?.ok === true;
  const { discard } = draft;
  useEffect(() => {
    if (isPlaced) discard();
  }, [isPlaced, discard]);

  return (
    <div {...useFirstClickOnly()}>
      {answer?.ok ? (
        <Receipt order={answer.value} />
      ) : (
        <>
          <DraftNotice draft={draft} isFailing={isDraftFailing} />
          <Wizard form={form} {...formProps(form)} />
        </>
      )}
    </div>
  );
}
