import { readFileSync } from 'node:fs';
import { expect, jsonIn, panel, test } from './fixtures.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const chores = (page) => panel(page, 'Chores').locator('label');
const importLog = (page, buffer) =>
  page
    .locator('[type=file]')
    .setInputFiles({ name: 'log.json', mimeType: 'application/json', buffer });

test('a request can fail, and the latest one wins', async ({ page }) => {
  await page.clock.install();
  await page.goto('#/redux');
  await press(page, 'Stowaway (fails)');
  await expect(page.getByText('Refused: Not on the crew list')).toBeVisible();
  await press(page, 'Skipper (slow)');
  await press(page, 'Cook (fast)');
  await page.clock.runFor(3000);
  await expect(page.getByText('Signed in as cook')).toBeVisible();
});

test('the log rewinds, exports and imports', async ({ page }) => {
  await page.goto('#/redux');
  await page.getByLabel('New chore').fill('<b>Coil</b> lines');
  await press(page, 'Add');
  await page.getByLabel('Oil the winches', { exact: true }).check();
  await press(page, 'open');
  await expect(chores(page)).toHaveText(['<b>Coil</b> lines']);
  await press(page, '1. APPLY__list');
  await expect(chores(page)).toHaveCount(3);

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  const saved = readFileSync(await download.path());
  await page.reload();
  await expect(chores(page)).toHaveCount(2);
  await importLog(page, saved);
  await expect(chores(page)).toHaveText(['<b>Coil</b> lines']);

  const spoiled = [{ ...JSON.parse(saved).at(-1), path: ['chores', 'list'] }];
  await importLog(page, Buffer.from(JSON.stringify(spoiled)));
  await expect(page.getByRole('alert')).toContainText(/Action 1: .*expected array/);
  await expect(chores(page)).toHaveText(['<b>Coil</b> lines']);
});

test('an expression is built, printed, evaluated and dispatched', async ({ page }) => {
  await page.goto('#/expressions');
  await press(page, '+ scale');
  await page.getByLabel('Multiply every frame').fill('3');
  await expect(panel(page, 'Printed')).toContainText('over <frames[*].kg> do (_ * 3)');
  const evaluated = await jsonIn(page, 'Evaluated');
  expect(evaluated.frames).toEqual([{ kg: 9 }, { kg: 12 }]);
  await press(page, 'Dispatch');
  await expect.poll(() => jsonIn(page, 'In the store')).toEqual(evaluated);
});
