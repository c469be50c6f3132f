import Alert from '@mui/material/Alert';
import type { ReactNode } from 'react';
import { totalOf, type Order } from './order';

/** The button that had the focus has gone. */
const takeFocus = (element: HTMLElement | null): void => element?.focus();

export function Receipt({ order }: { order: Order }): ReactNode {
  return (
    <>
      <Alert ref={takeFocus} tabIndex={-1}>
        Thank you. Your order comes to {totalOf(order.lines)}.
      </Alert>
      <h2>What the server got</h2>
      <pre>{JSON.stringify(order, null, 2)}</pre>
      <a href="/">Start a new order</a>
    </>
  );
}
