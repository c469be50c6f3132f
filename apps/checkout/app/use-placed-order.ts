import type { FormStore } from '@optics/react';
import { useEffect, useState } from 'react';
import { schema, type Order } from './order';

const CHANNEL = 'checkout';

/** What tells one order from another. A draft has no card, so the payment may differ between tabs. */
const essentials = schema.pick({ contact: true, address: true, lines: true });
const essenceOf = (order: Order): string => JSON.stringify(essentials.safeParse(order).data);

/** The order, once it has been placed here or in another tab that shows the same one. */
export function usePlacedOrder(form: FormStore<Order>, here: Order | undefined): Order | undefined {
  const [elsewhere, setElsewhere] = useState<Order>();
  useEffect(() => {
    const channel = new BroadcastChannel(CHANNEL);
    if (here) channel.postMessage(here);
    channel.onmessage = ({ data }: MessageEvent<Order>) => {
      if (essenceOf(data) === essenceOf(form.getValue())) setElsewhere(data);
    };
    return () => channel.close();
  }, [form, here]);
  return here ?? elsewhere;
}
