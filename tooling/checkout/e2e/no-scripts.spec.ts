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
  await expect(page.getByText('The two addresses differ')).toBeVisible();
  await expect(field('Email again')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByText('Accept the terms to order')).toBeVisible();

  await field('Email again').fill(ORDER.contact.email);
  await field('I accept the terms').check();
  await field('Quantity 2').fill('4');
  await press('Place the order');
  await expect(page.getByText('Only 3 left')).toBeVisible();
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
