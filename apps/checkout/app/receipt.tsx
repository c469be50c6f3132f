import Alert from '@mui/material/Alert';
import type { ReactNode } from 'react';
import { totalOf, type Order } from './order';

export function Receipt({ order }: { order: Order }): ReactNode {
  return (
    <>
      <Alert>Thank you. Your order comes to {totalOf(order.lines)}.</Alert>
      <h2>What the server got</h2>
      <pre>{JSON.stringify(order, null, 2)}</pre>
    </>
  );
}
