import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { ORDER, test } from './shopper.js';

test.beforeEach(async ({ page, shopper }) => {
  await page.goto('/');
  await shopper.hydrated();
});

test('the server gets the order', async ({ shopper }) => {
  await shopper.goToPayment();
  await shopper.fillPayment();
  await shopper.press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
});

test('each step is validated before the next, with focus on its first error', async ({
  page,
  shopper,
}) => {
  const { field, press, step } = shopper;
  const expectAccessible = async () =>
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await field('Email').fill('a@example.org');
  await field('Email').press('Enter');
  await expect(field('Email again')).toBeFocused();
  await expect(field('Email again')).toHaveAccessibleDescription('The two addresses differ');
  await expect(step).toHaveText('1. Delivery');
  await expectAccessible();

  await shopper.fillDelivery();
  await press('Next');
  await expect(field('Product 1')).toBeFocused();
  await field('Quantity 2').fill('');
  await press('Next');
  await expect(field('Quantity 2')).toBeFocused();
  await field('Quantity 2').fill('1');
  await press('Next');

  await expect(field('Card number')).not.toHaveAttribute('aria-invalid', 'true');
  await field('Invoice').check();
  await press('Place the order');
  await expect(field('Company')).toBeFocused();
  await expect(field('Company')).toHaveAccessibleDescription('Name the company');
  await expect(shopper.message('Accept the terms to order')).toBeVisible();
  await expectAccessible();
});

test('the second email follows the first', async ({ shopper }) => {
  const differs = shopper.message('The two addresses differ');
  await shopper.fillDelivery();
  await expect(differs).toBeHidden();
  await shopper.field('Email').fill('other@example.org');
  await expect(differs).toBeVisible();
  await shopper.field('Email').fill(ORDER.contact.email);
  await expect(differs).toBeHidden();
});

test('a new country clears the region, and one undo brings back both', async ({ shopper }) => {
  const { field, press } = shopper;
  await shopper.fillDelivery();
  await field('Country').selectOption('Ireland');
  await expect(field('Region')).toHaveValue('');
  await press('Undo');
  await expect(field('Country')).toHaveValue('Norway');
  await expect(field('Region')).toHaveValue(ORDER.address.region);
});

test('lines come and go, with a total', async ({ page, shopper }) => {
  const { field, press } = shopper;
  await shopper.fillDelivery();
  await press('Next');
  await press('Add a line');
  await expect(field('Product 3')).toBeFocused();
  await expect(page.getByRole('status')).toHaveText('Total: €54.50');
  for (let left = 3; left > 0; left--)
    await page.getByRole('button', { name: 'Remove' }).first().click();
  await press('Next');
  await expect(shopper.message('Add something to the basket')).toBeVisible();
  await expect(shopper.step).toHaveText('2. Basket');
});

test('the server refuses a field of an earlier step, twice with one message', async ({
  shopper,
}) => {
  const { field, press } = shopper;
  await shopper.goToPayment('5');
  await shopper.fillPayment();
  for (const palms of ['4', '2']) {
    await press('Place the order');
    await expect(field('Quantity 2')).toBeFocused();
    await expect(field('Quantity 2')).toHaveAccessibleDescription('Only 3 left');
    await field('Quantity 2').fill(palms);
    await expect(field('Quantity 2')).toHaveAccessibleDescription('');
    await press('Next');
  }
  await press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
});

test('the server refuses the whole order, and nothing is lost', async ({ page, shopper }) => {
  const { field, press } = shopper;
  const declined = page.getByText('The payment was declined');
  await shopper.goToPayment();
  await field('Card number').fill('1111 2222 3333 0000');
  await field('I accept the terms').check();
  await press('Place the order');
  await expect(declined).toBeVisible();
  await expect(field('Card number')).toHaveValue('1111 2222 3333 0000');
  await shopper.fillPayment();
  await expect(declined).toBeHidden();
  await press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
});

test('two lines draw on one stock', async ({ shopper }) => {
  const { field, press } = shopper;
  await shopper.goToPayment('3');
  await shopper.fillPayment();
  await press('Back');
  await field('Product 1').selectOption('palm');
  await field('Quantity 1').fill('3');
  await press('Next');
  await press('Place the order');
  await expect(field('Quantity 2')).toHaveAccessibleDescription(
    'Only 3 left, for all lines together',
  );
});

test('a card is judged by its digits, however they are spaced', async ({ page, shopper }) => {
  const { field, press } = shopper;
  await shopper.goToPayment();
  await field('I accept the terms').check();
  for (const number of ['1111 2222 3333 00 00', '1111-2222-3333-000  0']) {
    await field('Card number').fill(number);
    await expect(page.getByText('The payment was declined')).toBeHidden();
    await press('Place the order');
    await expect(page.getByText('The payment was declined')).toBeInViewport();
  }
  await field('Card number').fill('1111 2222 3333 44 44');
  await press('Place the order');
  expect((await shopper.received()).payment).toEqual({ method: 'card', number: '…4444' });
});

test('the last step shows the order and its total, and Undo shows what it changes', async ({
  page,
  shopper,
}) => {
  const { field, press, step } = shopper;
  await shopper.goToPayment();
  await expect(page.getByRole('table', { name: 'Your order' }).getByRole('row')).toHaveText([
    '12 × Waxed twine€54.00',
    '2 × Leather palm€76.00',
    'Total€130.00',
  ]);
  await expect(page.getByText(`To ${ORDER.address.street}`)).toBeVisible();

  await press('Undo');
  await expect(step).toHaveText('2. Basket');
  await expect(field('Quantity 2')).toHaveValue('1');
  await press('Next');
  await press('Redo');
  await expect(step).toHaveText('2. Basket');
  await expect(field('Quantity 2')).toHaveValue('2');
});

test('the summary of errors leads to fields on any step', async ({ page, shopper }) => {
  await page.goto('/#payment');
  await shopper.press('Place the order');
  await expect(shopper.field('Email')).toBeFocused();
  await expect(shopper.problems.getByRole('link')).toHaveText([
    'Enter an email address',
    'Enter the street',
    'Enter the region',
    'Enter the card number',
    'Accept the terms to order',
  ]);
  await page.getByRole('link', { name: 'Accept the terms to order' }).click();
  await expect(shopper.field('I accept the terms')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(shopper.problems.getByRole('link')).toHaveCount(4);
});
