import { expect, rendersDuring, test } from './fixtures.js';

test('only what changed renders', async ({ page }) => {
  await page.goto('#/store');
  await expect(page.getByText('10 hits')).toHaveAttribute('data-renders');
  expect(await rendersDuring(page, () => page.getByLabel('Track 2, step 3').click())).toEqual([
    '11 hits',
    'Track 2, step 3',
  ]);
  expect(
    await rendersDuring(page, () => page.getByRole('button', { name: 'Clear' }).click()),
  ).toHaveLength(12);
  await page.getByRole('button', { name: 'Take back' }).click();
  await expect(page.getByText('11 hits')).toBeVisible();
});
