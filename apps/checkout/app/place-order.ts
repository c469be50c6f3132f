'use server';

import { err, ok, type Result } from '@optics/core';
import { readForm, type Refusal } from '@optics/react/server';
import { blankOrder, NEW_LINE, PRODUCTS, schema, type Line, type Order } from './order';

type Answer = Result<Order, Refusal<Order>>;

/** A product may be on several lines, which draw on one stock. */
function stockErrors(lines: readonly Line[]): Record<string, string> {
  const errors: Record<string, string> = {};
  const wanted = new Map<string, number>();
  for (const [index, { product, quantity }] of lines.entries()) {
    const { inStock } = PRODUCTS[product];
    const earlier = wanted.get(product) ?? 0;
    wanted.set(product, earlier + quantity);
    if (earlier + quantity > inStock)
      errors[`lines[${index}].quantity`] =
        `Only ${inStock} left${earlier > 0 ? ', for all lines together' : ''}`;
  }
  return errors;
}

/** Without scripts, the basket's buttons post the form. It comes back changed, with nothing ordered. */
function withBasketChanged(order: Order, intent: string): Order {
  const lines = order.lines.filter((_, index) => intent !== `remove-${index}`);
  return { ...order, lines: intent === 'add' ? [...lines, NEW_LINE] : lines };
}

/** The button that was pressed is no part of the order. */
function takeIntent(input: unknown): string | undefined {
  if (!(input instanceof FormData)) return undefined;
  const intent = input.get('intent');
  input.delete('intent');
  return typeof intent === 'string' ? intent : undefined;
}

/** `input` is FormData from a page without scripts, and otherwise the form's values. */
export async function placeOrder(_previous: Answer | null, input: unknown): Promise<Answer> {
  const intent = takeIntent(input);
  const result = await readForm(input, { defaultValues: blankOrder, schema });
  const order = result.ok ? result.value : result.error.values;
  if (intent && intent !== 'check')
    return err({ values: withBasketChanged(order, intent), errors: {} });
  if (!result.ok) return result;

  const errors = stockErrors(order.lines);
  if (intent || Object.keys(errors).length > 0) return err({ values: order, errors });
  if (order.payment.method === 'invoice') return ok(order);

  const lastDigits = order.payment.number.slice(-4);
  if (lastDigits === '0000')
    return err({ values: order, errors: { root: 'The payment was declined' } });
  // A real shop would charge here. It would do so once for each id of an order, since a shopper
  // whose answer was lost will send the order again.
  return ok({ ...order, payment: { method: 'card', number: `…${lastDigits}` } });
}
