import { readFileSync } from 'node:fs';
import { expect, panel, test } from './fixtures.js';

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

  const saved = await exportLog(page);
  await page.reload();
  await expect(chores(page)).toHaveCount(2);
  await importLog(page, saved);
  await expect(chores(page)).toHaveText(['<b>Coil</b> lines']);

  const spoiled = [{ ...JSON.parse(saved).at(-1), path: ['chores', 'list'] }];
  await importLog(page, Buffer.from(JSON.stringify(spoiled)));
  await expect(page.getByRole('alert')).toContainText(/Action 1: .*expected array/);
  await expect(chores(page)).toHaveText(['<b>Coil</b> lines']);
});

const berthStates = (page) => panel(page, 'Berths').getByRole('status');
const actions = (page) => panel(page, 'Action log').getByRole('button', { name: /^\d+\. / });

async function openPaused(page) {
  await page.clock.install();
  await page.goto('#/redux');
  await expect(berthStates(page)).toHaveCount(3);
  await page.clock.pauseAt(Date.now() + 600_000);
}

async function exportLog(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  return readFileSync(await download.path());
}

test('a booking that fails is taken back alone, in the log too', async ({ page }) => {
  await openPaused(page);
  await press(page, 'Book berth 31 (fails)');
  await page.getByRole('button', { name: 'Book berth 7' }).dblclick();
  await expect(berthStates(page)).toHaveText(['Booked for Tern', 'Free', 'Booked for Tern']);
  await page.clock.runFor(1500);
  await expect(berthStates(page)).toHaveText(['Booked for Tern', 'Free', /^Free.*refused/]);
  await expect(actions(page)).toHaveText([
    '1. SET__berths[31]',
    '2. SET__berths[7]',
    '3. REMOVE__berths[31]',
  ]);

  const saved = await exportLog(page);
  await page.clock.resume();
  await page.reload();
  await importLog(page, saved);
  await expect(berthStates(page)).toHaveText(['Booked for Tern', 'Free', 'Free']);
});

test('looking at the past changes nothing, while a request lands', async ({ page }) => {
  await openPaused(page);
  await press(page, 'Skipper (slow)');
  await press(page, 'open');
  await press(page, '1. SET__signIn');
  await expect(chores(page)).toHaveCount(2);
  await expect(page.getByRole('button', { name: 'Sign out' })).toBeDisabled();
  await page.clock.runFor(3000);
  await expect(actions(page)).toHaveCount(3);
  await expect(panel(page, 'Sign in')).toContainText('A sign-in had begun');
  await press(page, 'Back to now');
  await expect(panel(page, 'Sign in')).toContainText('Signed in as skipper');
  await expect(chores(page)).toHaveCount(1);
});

test('a log from during a request imports as idle, and the import can be undone', async ({
  page,
}) => {
  await openPaused(page);
  await press(page, 'Skipper (slow)');
  const saved = await exportLog(page);
  await page.clock.runFor(3000);
  await press(page, 'Book berth 31 (fails)');
  await page.clock.runFor(1500);
  await importLog(page, saved);
  await expect(panel(page, 'Sign in')).toContainText('Signed out');
  await press(page, 'Undo import');
  await expect(panel(page, 'Sign in')).toContainText('Signed in as skipper');
});
