import { readFile } from 'node:fs/promises';
import { expect, jsonIn, panel, test } from './fixtures.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const printed = (page) => panel(page, 'Printed').locator('code');
const box = (page) => page.getByLabel('Edit it, or paste one');
const load = (page, text) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'it.json', mimeType: 'application/json', buffer: Buffer.from(text) });

test.beforeEach(({ page }) => page.goto('#/expressions'));

test('an expression is built, printed, evaluated and dispatched', async ({ page }) => {
  await press(page, '+ scale');
  await page.getByLabel('Multiply every frame').fill('3');
  await expect(panel(page, 'Printed')).toContainText('over <frames[*].kg> do (_ * 3)');
  const evaluated = await jsonIn(page, 'Evaluated');
  expect(evaluated.frames).toEqual([{ kg: 9 }, { kg: 12 }]);
  await press(page, 'Dispatch');
  await expect.poll(() => jsonIn(page, 'In the store')).toEqual(evaluated);
});

test('a saved file loads as the same rows, and a load can be undone', async ({ page }) => {
  for (const kind of ['scale', 'addFrame', 'markQueen']) await press(page, `+ ${kind}`);
  await page.getByLabel('Multiply every frame').fill('-3');
  const whole = await printed(page).innerText();
  const downloading = page.waitForEvent('download');
  await press(page, 'Save');
  const saved = await readFile(await (await downloading).path(), 'utf8');

  await page.getByLabel('Remove edit 2').dblclick();
  await expect(page.getByLabel('Remove edit')).toHaveCount(3);
  await load(page, saved);
  await expect(printed(page)).toHaveText(whole);
  await expect(page.getByLabel('Multiply every frame')).toHaveValue('-3');
  await press(page, 'Undo');
  await expect(page.getByLabel('Remove edit')).toHaveCount(3);
  await press(page, 'Redo');
  await page.reload();
  await expect(printed(page)).toHaveText(whole);
});

test('the JSON can be edited, and what has no rows is refused by its cause', async ({ page }) => {
  const first = await box(page).inputValue();
  await box(page).fill(first.replace('"value": 1', '"value": 12.5'));
  await expect(printed(page)).toContainText('(_ + 12.5)');
  await box(page).fill(first.replace('"frames"', '"<b>hives</b>"'));
  await expect(box(page)).toHaveAccessibleDescription(/no row for the step over .*<b>hives/);

  await load(page, '{ "type": ');
  await expect(page.getByText('Nothing was loaded. It is no saved expression')).toBeVisible();
  await expect(printed(page)).toContainText('(_ + 12.5)');
  await load(page, first);
  await expect(box(page)).toHaveValue(first);
});
