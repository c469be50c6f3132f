import { expect, jsonIn, test } from './fixtures.js';

test.use({ timezoneId: 'America/Los_Angeles' });
test.beforeEach(({ page }) => page.goto('#/inputs'));

for (const text of ['1.05', '-3', '-0.50', '10.010']) {
  test(`typing ${text} into a number input eats nothing`, async ({ page }) => {
    const input = page.getByLabel('Water');
    await input.clear();
    expect((await jsonIn(page, 'Values')).celsius).toBeNull();
    await input.pressSequentially(text);
    await expect(input).toHaveValue(text);
    expect((await jsonIn(page, 'Values')).celsius).toBe(Number(text));
  });
}

test('the caret stays in the middle of text', async ({ page }) => {
  const input = page.getByLabel('Site');
  await input.press('End');
  for (let step = 0; step < 5; step++) await input.press('ArrowLeft');
  await page.keyboard.type('-east');
  await expect(input).toHaveValue('North-east reef');
});

test('a typed date does not shift by time zone', async ({ page }) => {
  await expect(page.getByLabel('Day')).toHaveValue('2026-06-14');
  await page.getByLabel('Day').pressSequentially('01022027');
  expect((await jsonIn(page, 'Values')).day).toBe('2027-01-02T00:00:00.000Z');
});

test("inputs show the form's values after React resets the form", async ({ page }) => {
  await page.getByLabel('Gas').selectOption('nitrox');
  await page.getByLabel('Seen').selectOption(['seal', 'conger']);
  await page.getByLabel('At night').check();
  await page.getByLabel('From the shore').check();
  await page.getByLabel('Water').fill('7');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saves: 1')).toBeVisible();
  await expect(page.getByLabel('Gas')).toHaveValue('nitrox');
  await expect(page.getByLabel('Seen')).toHaveValues(['seal', 'conger']);
  await expect(page.getByLabel('At night')).toBeChecked();
  await expect(page.getByLabel('From the shore')).toBeChecked();
  await expect(page.getByLabel('Water')).toHaveValue('7');
});

test('a file stays chosen until the form is reset', async ({ page }) => {
  const chosen = () => page.getByLabel('Photo').evaluate((input) => input.files.length);
  await page
    .getByLabel('Photo')
    .setInputFiles({ name: 'seal.png', mimeType: 'image/png', buffer: Buffer.from('x') });
  await page.getByLabel('At night').check();
  expect([(await jsonIn(page, 'Values')).photo, await chosen()]).toEqual(['seal.png', 1]);
  await page.getByRole('button', { name: 'Start again' }).click();
  expect(await chosen()).toBe(0);
});

test('the log outlasts a reload, and Start again can be undone', async ({ page }) => {
  await page.getByLabel('Site').fill('Seal cave');
  await page.reload();
  await expect(page.getByLabel('Site')).toHaveValue('Seal cave');
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.getByLabel('Site')).toHaveValue('North reef');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByLabel('Site')).toHaveValue('Seal cave');
});
