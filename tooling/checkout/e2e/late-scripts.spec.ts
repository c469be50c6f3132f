import { expect } from '@playwright/test';
import { ORDER, test } from './shopper.js';

/** Opens the page with its scripts held back, and gives the function that lets them through. */
async function openWithoutScripts(page, shopper) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/static/**/*.js', async (route) => {
    await released;
    await route.continue().catch(() => 'The page that asked for it has gone.');
  });
  await page.goto('/', { waitUntil: 'commit' });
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
  await expect(page.getByText('Enter the street')).toBeVisible();
  await shopper.field('Street').fill(ORDER.address.street);
  await letScriptsCome();
  await expect(page.getByText('Enter the street')).toBeHidden();
  await finish(shopper);
});
