import AxeBuilder from '@axe-core/playwright';
import { expect, panel, test } from './fixtures.js';
import { button, countRuns, editor, linkTo, lockfile, paste, pick } from './playground-page.js';

const CODE = `console.log('it ran'); data.tide * 2`;
const LINK = linkTo(CODE, '{"tide": 3}');

async function copyLink(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy link').click();
  await expect(panel(page, 'Code')).toContainText('Link copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a link carries the code and the data, and runs only when the visitor says so', async ({
  page,
}) => {
  await page.goto('#/playground');
  await paste(page, 'JSON', '{"tide": 3}');
  await paste(page, 'Code', CODE);
  const link = await copyLink(page);
  await page.goto('about:blank');

  const runs = countRuns(page);
  await page.goto(link);
  await expect(panel(page, 'Data')).toContainText('tide 3');
  await expect(page.getByRole('alert')).toContainText('came from a link, and has not run');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  // Neither an edit nor a visit to another page is consent.
  await editor(page, 'Code').press('End');
  await page.keyboard.type('0');
  await page.getByRole('link', { name: 'Speed', exact: true }).click();
  await page.getByRole('link', { name: 'Playground', exact: true }).click();
  await expect(panel(page, 'Data')).toContainText('tide 3');
  await expect(panel(page, 'Result').getByRole('status')).toHaveText('Nothing to show');
  expect(runs).toHaveLength(0);

  await button(page, 'Run this code').click();
  await expect(panel(page, 'Result')).toContainText('result 60');
  expect(runs).toHaveLength(1);
});

for (const way of ['Discard it', 'Any JSON']) {
  test(`after "${way}", undo does not bring a link's code back`, async ({ page }) => {
    const runs = countRuns(page);
    await page.goto('#/playground');
    await paste(page, 'Code', `'mine'`);
    await page.goto(LINK);
    await expect(editor(page, 'Code')).toHaveText(CODE);
    await button(page, way).click();
    await editor(page, 'Code').press('ControlOrMeta+z');
    await expect(editor(page, 'Code')).toContainText(way === 'Any JSON' ? 'descendants' : 'mine');
    await expect(panel(page, 'Data')).toContainText(way === 'Any JSON' ? 'tide' : 'Hillside');
    await expect(panel(page, 'Result').getByRole('tree')).toBeVisible();
    expect(runs).toHaveLength(0);
  });
}

test('large data stays out of a link, and the page says so', async ({ page }) => {
  await page.goto('#/playground');
  await pick(page, lockfile());
  await expect(panel(page, 'Data')).toContainText('packages');
  expect((await copyLink(page)).length).toBeLessThan(400);
  await expect(panel(page, 'Code')).toContainText('the code alone: the data is too large');
});

test('a link that was cut off says so, and changes nothing', async ({ page }) => {
  await page.goto(LINK.slice(0, -5));
  await expect(page.getByRole('alert')).toContainText('The link is damaged');
  await expect(panel(page, 'Data')).toContainText('Hillside');
});

test("approving other code does not let undo bring a link's code back", async ({ page }) => {
  const runs = countRuns(page);
  await page.goto(LINK);
  await expect(editor(page, 'Code')).toHaveText(CODE);
  await paste(page, 'Code', 'data.tide');
  await button(page, 'Run this code').click();
  await editor(page, 'Code').press('ControlOrMeta+z');
  await expect(panel(page, 'Result')).toContainText('result 3');
  await expect(editor(page, 'Code')).toHaveText('data.tide');
  expect(runs).toHaveLength(0);
});

test('what a link replaced can be brought back, and the link opens again', async ({ page }) => {
  await page.goto('#/playground');
  await paste(page, 'JSON', '{"mine": 1}');
  await paste(page, 'Code', 'data.mine');
  await page.goto(LINK);
  await button(page, 'Run this code').click();
  await button(page, 'Bring my work back').click();
  await expect(panel(page, 'Result')).toContainText('result 1');

  await page.goto(LINK);
  await expect(editor(page, 'Code')).toHaveText(CODE);
  await paste(page, 'JSON', '{"mine": 2}');
  await button(page, 'Discard it').click();
  await expect(panel(page, 'Result')).toContainText('result 2');
});
