import { Basket } from './basket';
import { Delivery } from './delivery';
import { Payment } from './payment';

export const STEPS = [
  { id: 'delivery', title: 'Delivery', Fields: Delivery, paths: ['contact', 'address'] },
  { id: 'basket', title: 'Basket', Fields: Basket, paths: ['lines'] },
  { id: 'payment', title: 'Payment', Fields: Payment, paths: ['payment', 'terms'] },
] as const;

/** The step that shows a path such as `lines[0].quantity`, or -1. */
export const stepOf = (path: string): number =>
  STEPS.findIndex(({ paths }) => paths.some((top) => path.startsWith(top)));
