// The browser and the server both validate with this schema.
import { z } from 'zod';

export const PRODUCTS = {
  twine: { label: 'Waxed twine', cents: 450, inStock: 40 },
  needles: { label: 'Sail needles', cents: 1200, inStock: 25 },
  palm: { label: 'Leather palm', cents: 3800, inStock: 3 },
};

export const COUNTRIES = ['Canada', 'Ireland', 'Norway'] as const;

const text = (message: string): z.ZodString => z.string(message).trim().min(1, message);

const line = z.object({
  product: z.enum(['twine', 'needles', 'palm']),
  quantity: z.int('Enter a whole number').min(1, 'Order at least one'),
});

const card = z.object({
  method: z.literal('card'),
  // Whatever judges the number later gets its digits alone, however they were spaced.
  number: z
    .string('Enter the card number')
    .overwrite((typed) => typed.replace(/[\s-]/g, ''))
    .regex(/^(\d{16})?$/, 'A card number has 16 digits')
    .min(1, 'Enter the card number'),
});

const invoice = z.object({ method: z.literal('invoice'), company: text('Name the company') });

export const schema = z.object({
  contact: z
    .object({ email: z.email('Enter an email address'), emailAgain: z.string() })
    .refine(({ email, emailAgain }) => email === emailAgain, {
      path: ['emailAgain'],
      error: 'The two addresses differ',
    }),
  address: z.object({
    street: text('Enter the street'),
    country: z.enum(COUNTRIES),
    region: text('Enter the region'),
  }),
  lines: z.array(line).min(1, 'Add something to the basket'),
  payment: z.discriminatedUnion('method', [card, invoice]),
  terms: z.boolean().refine(Boolean, 'Accept the terms to order'),
});

export type Order = z.input<typeof schema>;

export type Line = Order['lines'][number];

export const NEW_LINE: Line = { product: 'palm', quantity: 1 };

export const blankOrder: Order = {
  contact: { email: '', emailAgain: '' },
  address: { street: '', country: 'Canada', region: '' },
  lines: [
    { product: 'twine', quantity: 1 },
    { product: 'needles', quantity: 1 },
  ],
  payment: { method: 'card', number: '' },
  terms: false,
};

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

export const priceOf = (cents: number): string => euros.format(cents / 100);

/** A line that is being typed may have no quantity, and one that was posted may have anything. */
export const isWhole = (it: Line): boolean => line.safeParse(it).success;

const centsOf = ({ product, quantity }: Line): number => PRODUCTS[product].cents * quantity;

export const totalOf = (lines: readonly Line[]): string =>
  lines.every(isWhole) ? priceOf(lines.reduce((sum, it) => sum + centsOf(it), 0)) : 'not known yet';
