import { expect, jsonIn, panel, test } from './fixtures.js';

test.beforeEach(({ page }) => page.goto('#/hook-form'));

test('text that is no number blocks the permit', async ({ page }) => {
  const permit = panel(page, 'Mooring permit');
  await permit.getByLabel('Metres').fill('8,5');
  await permit.getByRole('button', { name: 'Submit' }).click();
  await expect(permit.getByLabel('Metres')).toBeFocused();
  await expect(permit.getByLabel('Metres')).toHaveAccessibleDescription('Enter a number');
  await permit.getByLabel('Metres').fill('8.50');
  await permit.getByLabel('Berth').selectOption('buoy');
  await permit.getByLabel('Shore power').check();
  await permit.getByRole('button', { name: 'Submit' }).click();
  expect(await jsonIn(page, 'Mooring permit')).toMatchObject({
    boat: { metres: 8.5 },
    berth: 'buoy',
    power: true,
  });

  await permit.getByLabel('Boat').clear();
  await permit.getByRole('button', { name: 'Submit' }).click();
  await expect(permit.locator('pre')).toBeHidden();
});

test('the shipment submits its own shape', async ({ page }) => {
  const shipment = panel(page, 'Shipment');
  await shipment.getByLabel('Town').fill('Oban');
  await shipment.getByRole('button', { name: 'Add' }).click();
  await shipment.getByLabel('Name').last().fill('Rope');
  await shipment.getByRole('button', { name: 'Submit' }).click();
  expect(await jsonIn(page, 'Shipment')).toMatchObject({
    region: { city: 'Oban' },
    crates: [
      { seal: 'A-17', contents: 'Sailcloth', size: { mass: 40 } },
      { contents: 'Rope', size: { mass: 1 } },
    ],
  });
});
