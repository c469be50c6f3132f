import { test as base, expect } from '@playwright/test';

/** What `fillIn` enters, as the server must get it however the page is run. */
export const ORDER = {
  contact: { email: 'orders@example.org', emailAgain: 'orders@example.org' },
  address: { street: '<b>Kaigata</b> 4 & 5', country: 'Norway', region: 'Møre og Romsdal' },
  lines: [
    { product: 'twine', quantity: 12 },
    { product: 'palm', quantity: 2 },
  ],
  payment: { method: 'invoice', company: 'Example AS' },
  terms: true,
};

function shopperOf(page) {
  const field = (label) => page.getByLabel(label, { exact: true });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  return {
    field,
    press,
    button: (name) => page.getByRole('button', { name, exact: true }),
    /** At its field. The summary of errors repeats it. */
    message: (text) => page.locator('section').getByText(text),
    problems: page.getByRole('region', { name: 'Problems' }),
    step: page.getByRole('heading', { level: 2 }),
    hydrated: () => page.locator('form[data-wizard=true]').waitFor(),
    received: async () => JSON.parse(await page.locator('pre').innerText()),

    async fillDelivery() {
      await field('Email').fill(ORDER.contact.email);
      await field('Email again').fill(ORDER.contact.email);
      await field('Street').fill(` ${ORDER.address.street} `);
      await field('Country').selectOption(ORDER.address.country);
      await field('Region').fill(ORDER.address.region);
    },
    async fillBasket(palms = '2') {
      await field('Quantity 1').fill('12');
      await field('Product 2').selectOption('palm');
      await field('Quantity 2').fill(palms);
    },
    async fillPayment() {
      await field('Card number').fill('12');
      await field('Invoice').check();
      await field('Company').fill(ORDER.payment.company);
      await field('I accept the terms').check();
    },
    async goToPayment(palms?) {
      await this.fillDelivery();
      await press('Next');
      await this.fillBasket(palms);
      await press('Next');
      await expect(this.step).toHaveText('3. Payment');
    },
  };
}

/** Any error in the page, such as a mismatch in hydration, fails the test. */
export const test = base.extend({
  /** What a test that breaks the network expects in the console. */
  expectedError: [undefined, { option: true }],
  shopper: async ({ page, expectedError }, provide) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await provide(shopperOf(page));
    expect(errors.filter((text) => !expectedError?.test(text))).toEqual([]);
  },
});
