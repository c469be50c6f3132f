import { expect, test } from './fixtures.js';

test.use({ pages: 'hook-form' });

const shown = (page) =>
  page.evaluate(() => [...new FormData(document.forms[0])].map((entry) => entry.join(' ')));

for (const path of ['', 'trip']) {
  test(`a write at '${path}' reaches inputs of every kind`, async ({ app, page }) => {
    await app.mount('Choices');
    const set = (trip) => app.run('set', path, path ? trip : { trip });
    const trip = { days: ['tue'], ports: ['wick'], deck: 'low', insured: false, berths: 4 };
    await set(trip);
    expect(await app.values()).toEqual({ trip });
    expect(await shown(page)).toEqual([
      'trip.days tue',
      'trip.deck low',
      'trip.ports wick',
      'trip.berths 4',
    ]);

    await set(null);
    expect([await app.values(), await shown(page)]).toEqual([{ trip: null }, ['trip.berths ']]);
  });
}

test('a write from the root on each key leaves the typing alone', async ({ app, page }) => {
  await app.mount('Invoice');
  await page.getByLabel('lines.1.count').click();
  await page.keyboard.press('End');
  await page.keyboard.type('45');
  await expect(page.locator('output')).toHaveText(['10', '2450']);

  await app.press('Reverse');
  await expect(page.locator('output')).toHaveText(['2450', '10']);
  expect(await shown(page)).toEqual(['lines.0.count 245', 'lines.1.count 1']);
});

test('text that does not parse stops the submit from another step', async ({ app, page }) => {
  await app.mount('Wizard');
  await page.getByLabel('kg').fill('7x');
  for (const button of ['Turn', 'Save', 'Turn']) await app.press(button);
  await expect(page.getByLabel('kg')).toHaveAttribute('aria-invalid', 'true');

  await page.getByLabel('kg').fill('7');
  for (const button of ['Turn', 'Save']) await app.press(button);
  await expect.poll(app.saved).toEqual([{ kg: 7 }]);
});

for (const billing of [null, { street: 'Quay', line2: 'Loft', vat: true }]) {
  test(`a new address has nothing of ${JSON.stringify(billing)}, and takes the focus`, async ({
    app,
    page,
  }) => {
    await app.mount('Billing', { billing });
    for (const button of ['Clear', 'Add', 'Check']) await app.press(button);
    const street = page.getByLabel('billing.street');
    await expect(street).toBeFocused();
    await expect(page.getByLabel('billing.line2')).toHaveValue('');
    await expect(page.getByLabel('billing.vat')).not.toBeChecked();
    await page.keyboard.type('Pier');
    await app.press('Edit');
    await expect(street).toBeFocused();
    await page.keyboard.type('Slipway');
    await app.press('Save');
    await expect.poll(app.saved).toEqual([{ billing: { street: 'Slipway', vat: false } }]);
  });
}
