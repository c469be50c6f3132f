import { expect } from '@playwright/test';
import { ORDER, test } from './shopper.js';

/** Opens the page with its scripts held back, and gives the function that lets them through. */
async function openWithoutScripts(page, shopper, address = '/') {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/static/**/*.js', async (route) => {
    await released;
    await route.continue().catch(() => 'The page that asked for it has gone.');
  });
  await page.goto(address, { waitUntil: 'commit' });
  return async () => {
    expect(await page.evaluate(() => 'next' in window)).toBe(false);
    release();
    await shopper.hydrated();
  };
}

async function finish(shopper) {
  await shopper.press('Next');
  await shopper.fillBasket();
  await shopper.press('Next');
  await shopper.fillPayment();
  await shopper.press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
}

test('what is entered before the scripts come reaches the server', async ({ page, shopper }) => {
  const letScriptsCome = await openWithoutScripts(page, shopper);
  await shopper.fillDelivery();
  await letScriptsCome();
  await finish(shopper);
});

test('Enter before they come posts the page, which returns as it was left', async ({
  page,
  shopper,
}) => {
  const letScriptsCome = await openWithoutScripts(page, shopper);
  await shopper.fillDelivery();
  await shopper.field('Street').fill('');
  await shopper.field('Street').press('Enter', { noWaitAfter: true });
  await expect(shopper.message('Enter the street')).toBeVisible();
  await shopper.field('Street').fill(ORDER.address.street);
  await letScriptsCome();
  await expect(shopper.message('Enter the street')).toBeHidden();
  await finish(shopper);
});

test('a shopper who is at the basket when they come stays there', async ({ page, shopper }) => {
  const letScriptsCome = await openWithoutScripts(page, shopper);
  await shopper.fillDelivery();
  await shopper.field('Quantity 1').fill('1');
  await letScriptsCome();
  await expect(shopper.step).toHaveText('2. Basket');
  await page.keyboard.type('2');
  await expect(shopper.field('Quantity 1')).toHaveValue('12');
});

test('the field in use goes before the step in the address', async ({ page, shopper }) => {
  const letScriptsCome = await openWithoutScripts(page, shopper, '/#basket');
  await shopper.field('Card number').fill('1111');
  await letScriptsCome();
  await page.keyboard.type('2222');
  await expect(shopper.field('Card number')).toHaveValue('11112222');
  await shopper.press('Back');
  await expect(shopper.step).toHaveText('2. Basket');
});

test('what was posted before they came joins the draft', async ({ page, shopper }) => {
  const letScriptsCome = await openWithoutScripts(page, shopper);
  await shopper.fillDelivery();
  await shopper.fillBasket();
  await shopper.button('Update the total').click({ noWaitAfter: true });
  await expect(page.getByRole('status')).toHaveText('Total: €130.00');
  await letScriptsCome();
  await expect(shopper.step).toHaveText('2. Basket');

  await page.goto('/');
  await expect(shopper.field('Region')).toHaveValue(ORDER.address.region);
  await finish(shopper);
});

test.describe('scripts that never load', () => {
  test.use({ expectedError: /Failed to load|Loading failed/ });

  test('leave one long form, which can be ordered', async ({ page, shopper }) => {
    await page.route('**/_next/static/**/*.js', (route) => route.abort());
    await page.goto('/');
    await expect(shopper.button('Next')).toHaveCount(0);
    await shopper.fillDelivery();
    await shopper.fillBasket();
    await shopper.fillPayment();
    await shopper.press('Place the order');
    expect(await shopper.received()).toEqual(ORDER);
  });
});
