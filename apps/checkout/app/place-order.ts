'use server';

import { err, type Result } from '@optics/core';
import { readForm, type Refusal } from '@optics/react/server';
import { blankOrder, PRODUCTS, schema, type Order } from './order';

type Answer = Result<Order, Refusal<Order>>;

/** `input` is FormData from a page without scripts, and otherwise the form's values. */
export async function placeOrder(_previous: Answer | null, input: unknown): Promise<Answer> {
  const result = await readForm(input, { defaultValues: blankOrder, schema });
  if (!result.ok) return result;
  const order = result.value;

  for (const [index, { product, quantity }] of order.lines.entries()) {
    const { inStock } = PRODUCTS[product];
    if (quantity > inStock)
      return err({
        values: order,
        errors: { [`lines[${index}].quantity`]: `Only ${inStock} left` },
      });
  }
  if (order.payment.method === 'card' && order.payment.number.endsWith('0000'))
    return err({ values: order, errors: { root: 'The payment was declined' } });

  // A real shop would charge and store the order here.
  return result;
}
