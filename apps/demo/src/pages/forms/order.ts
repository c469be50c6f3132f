import { z } from 'zod';

const filled = z.string().trim().min(1, 'Fill this in');

export const orderSchema = z.object({
  voucher: z.string().trim(),
  shipping: z.object({ street: filled, town: filled }),
  // The billing system has its own names for the same things.
  invoice: z.object({ line1: filled, place: z.object({ city: filled }) }),
  lines: z
    .array(
      z.object({
        item: filled,
        count: z.number().min(1, 'At least 1'),
        price: z.number().min(0, 'Not below 0'),
      }),
    )
    .min(1, 'Add a line'),
});

export type Order = z.input<typeof orderSchema>;
export type Line = Order['lines'][number];

export const firstOrder: Order = {
  voucher: '',
  shipping: { street: '4 Quay Lane', town: 'Wick' },
  invoice: { line1: '', place: { city: '' } },
  lines: [
    { item: 'Mooring rope', count: 2, price: 18.5 },
    { item: 'Fender', count: 4, price: 32 },
  ],
};

/** Stands in for a server: it answers after a while, and stops when it is aborted. */
export const checkVoucher = (
  code: string,
  { signal }: { signal: AbortSignal },
): false | Promise<string | false> =>
  code.trim() !== '' &&
  new Promise((resolve) => {
    const timer = setTimeout(
      resolve,
      700,
      code.trim() !== 'TIDE' && 'Unknown voucher. Try TIDE.',
    );
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
