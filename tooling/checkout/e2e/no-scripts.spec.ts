import { expect } from '@playwright/test';
import { ORDER, test } from './shopper.js';

test.use({ javaScriptEnabled: false });

test.beforeEach(async ({ page, shopper }) => {
  await page.goto('/');
  await shopper.fillDelivery();
  await shopper.fillBasket();
  await shopper.fillPayment();
});

test('the server gets the order from one page', async ({ shopper }) => {
  await shopper.press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
});

test('each refusal comes back with the entries, until the order is right', async ({
  page,
  shopper,
}) => {
  const { field, press } = shopper;
  await field('Email again').fill('other@example.org');
  await field('I accept the terms').uncheck();
  await press('Place the order');
  await expect(shopper.message('The two addresses differ')).toBeVisible();
  await expect(field('Email again')).toHaveAttribute('aria-invalid', 'true');
  await expect(shopper.message('Accept the terms to order')).toBeVisible();

  await field('Email again').fill(ORDER.contact.email);
  await field('I accept the terms').check();
  await field('Quantity 2').fill('4');
  await press('Place the order');
  await expect(shopper.message('Only 3 left')).toBeVisible();
  await expect(field('Invoice')).toBeChecked();

  await field('Quantity 2').fill('2');
  await field('Card').check();
  await field('Card number').fill('1111222233330000');
  await press('Place the order');
  await expect(page.getByText('The payment was declined')).toBeVisible();

  await shopper.fillPayment();
  await press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
});

test('a post that no form could make is refused, and the entries stay', async ({
  page,
  shopper,
}) => {
  await shopper
    .field('Quantity 2')
    .evaluate((input) => (input.name = 'lines[4000000000].quantity'));
  await shopper.press('Place the order');
  await expect(page.getByText('rows that are skipped')).toBeVisible();
  await expect(shopper.field('Region')).toHaveValue(ORDER.address.region);
});

test('lines come and go, with a total, and one product alone is ordered', async ({
  page,
  shopper,
}) => {
  const { field, press } = shopper;
  const total = page.getByRole('status');
  await press('Update the total');
  await expect(total).toHaveText('Total: €130.00');
  await field('Quantity 1').fill('');
  await press('Add a line');
  await expect(field('Product 3')).toHaveValue('palm');
  await expect(total).toHaveText('Total: not known yet');
  await press('Remove line 3');
  await expect(field('Product 3')).toHaveCount(0);
  await press('Remove line 1');
  await expect(total).toHaveText('Total: €76.00');
  await expect(total).toBeInViewport();
  await expect(shopper.problems).toHaveCount(0);
  await press('Place the order');
  expect(await shopper.received()).toEqual({ ...ORDER, lines: [ORDER.lines[1]] });
});

test('Enter checks the order, and neither removes a line nor orders', async ({ page, shopper }) => {
  await shopper.field('Quantity 1').press('Enter');
  await expect(page.getByRole('status')).toHaveText('Total: €130.00');

  await shopper.field('Quantity 2').fill('4');
  await shopper.field('Quantity 2').press('Enter');
  await expect(shopper.problems).toBeInViewport();
  await page.getByRole('link', { name: 'Line 2: Only 3 left' }).click();
  await expect(shopper.field('Quantity 2')).toBeFocused();
});
