// The manual's recipe, as it is in a production build.
import { expect } from '@playwright/test';
import { test } from './shopper.js';

test.use({ expectedError: /Failed to (load|fetch)|NetworkError/ });

test('a failure leaves the form whole, and a redirect ends its draft', async ({
  page,
  shopper,
}) => {
  const hasDraft = () => page.evaluate(() => 'letter' in localStorage);
  await page.goto('/letter');
  await shopper.field('Email').fill('reader@example.org');
  await expect.poll(hasDraft).toBe(true);

  await page.route('**/letter', (route) => route.abort(), { times: 1 });
  await shopper.press('Join');
  await expect(page.getByText('The form could not be sent')).toBeVisible();
  await expect(shopper.field('Email')).toHaveValue('reader@example.org');
  expect(await hasDraft()).toBe(true);

  await shopper.press('Join');
  await expect(page.getByRole('heading')).toHaveText('You have joined');
  await expect.poll(hasDraft).toBe(false);
});

test('a redirect that loads a new page is no failure', async ({ page, shopper }) => {
  await page.goto('/letter');
  await shopper.field('Email').fill('reader@example.org');
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(1);
  // As Next.js answers for a redirect to another site.
  const headers = { 'x-action-redirect': '/letter/joined;push', 'content-type': 'text/plain' };
  await page.route('**/letter', (route) => route.fulfill({ headers, body: '' }));
  await shopper.press('Join');
  await expect(page.getByRole('heading')).toHaveText('You have joined');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
