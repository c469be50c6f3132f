import { expect, jsonIn, panel, rendersDuring, test } from './fixtures.js';

const group = (page, name) => page.getByRole('group', { name, exact: true });
const press = (page, name) => page.getByRole('button', { name }).click();

test.use({ locale: 'de-DE' });
test.beforeEach(({ page }) => page.goto('#/forms'));

test('an order, from errors to submit', async ({ page }) => {
  await press(page, 'Place the order');
  await expect(group(page, 'Invoice to').getByLabel('Street')).toBeFocused();
  await page.keyboard.type(' 9 Mill Row ');
  await group(page, 'Invoice to').getByLabel('Town').fill('Thurso');

  const price = group(page, 'Line 1').getByLabel('Price');
  await expect(price).toHaveValue('18,5');
  await price.clear();
  await price.pressSequentially('1.000,05');
  await expect(price).toHaveValue('1.000,05');
  await expect(page.getByLabel('Total')).toContainText('2.128,10');

  await page.getByLabel('Voucher').fill('EBB');
  await expect(page.getByLabel('Voucher')).toHaveAccessibleDescription(
    'Unknown voucher. Try TIDE.',
  );
  await page.getByLabel('Voucher').fill('TIDE');
  await press(page, 'Place the order');
  expect(await jsonIn(page, 'Submitted')).toMatchObject({
    voucher: 'TIDE',
    invoice: { line1: '9 Mill Row', place: { city: 'Thurso' } },
    lines: [{ price: 1000.05 }, { price: 32 }],
  });
});

test('half-typed text and its error move with their line, and back on undo', async ({ page }) => {
  await group(page, 'Line 1').getByLabel('Price').fill('1.5');
  await group(page, 'Line 1').getByLabel('Move down').click();
  await expect(group(page, 'Line 2').getByLabel('Price')).toHaveValue('1.5');
  await expect(group(page, 'Line 2').getByLabel('Price')).toHaveAccessibleDescription(
    'Enter a number',
  );
  await group(page, 'Line 2').getByLabel('Remove').click();
  await press(page, 'Undo');
  await press(page, 'Undo');
  await expect(group(page, 'Line 1').getByLabel('Item')).toHaveValue('Mooring rope');
  await expect(group(page, 'Line 1').getByLabel('Price')).toHaveAccessibleDescription(
    'Enter a number',
  );
});

test('the caret stays in the middle of converted text', async ({ page }) => {
  const price = group(page, 'Line 1').getByLabel('Price');
  await price.press('Home');
  await page.keyboard.type('2.0');
  await expect(price).toHaveValue('2.018,5');
});

test('a keystroke among 1,000 fields renders one', async ({ page }) => {
  await page.getByRole('switch').check();
  await expect(panel(page, '1,000 fields').locator('[data-renders]')).toHaveCount(1000);
  expect(await rendersDuring(page, () => page.getByLabel('Bin 777').press('x'))).toEqual([
    'Bin 777',
  ]);
});

async function fillInvoice(page) {
  await group(page, 'Invoice to').getByLabel('Street').fill('9 Mill Row');
  await group(page, 'Invoice to').getByLabel('Town').fill('Thurso');
}

test('a refused submit takes away what an earlier one showed', async ({ page }) => {
  await fillInvoice(page);
  await press(page, 'Place the order');
  await expect(panel(page, 'Submitted')).toBeVisible();
  await group(page, 'Ship to').getByLabel('Town').clear();
  await press(page, 'Place the order');
  await expect(panel(page, 'Submitted')).toBeHidden();
});

test('the total counts no price that has gone', async ({ page }) => {
  const price = group(page, 'Line 1').getByLabel('Price');
  for (const text of ['', '2x']) {
    await price.fill(text);
    await expect(page.getByLabel('Total')).toHaveText('Total not known yet');
    await price.fill('1');
    await expect(page.getByLabel('Total')).toContainText('130,00');
  }
});

test('the order outlasts a reload, Start again and a double click', async ({ page }) => {
  const town = group(page, 'Invoice to').getByLabel('Town');
  await fillInvoice(page);
  await group(page, 'Line 1').getByLabel('Remove').dblclick();
  await page.reload();
  await expect(town).toHaveValue('Thurso');
  await expect(group(page, 'Line 1').getByLabel('Item')).toHaveValue('Fender');
  await press(page, 'Start again');
  await expect(town).toHaveValue('');
  await press(page, 'Undo');
  await expect(town).toHaveValue('Thurso');
});
