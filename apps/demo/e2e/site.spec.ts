import AxeBuilder from '@axe-core/playwright';
import { expect, panel, test } from './fixtures.js';

const ROUTES = [
  '',
  'playground',
  'store',
  'forms',
  'saving',
  'inputs',
  'redux',
  'expressions',
  'hook-form',
  'speed',
  'manual',
  'manual/performance',
  'api/redux',
  'nowhere',
];

const open = async (page, route) => {
  await page.goto('about:blank');
  await page.goto(`#/${route}`);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
};

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
]) {
  test(`every page passes axe and fits the screen: ${colorScheme}, ${width} px`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    for (const route of ROUTES) {
      await open(page, route);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          route,
        )
        .toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), route)
        .toBeLessThanOrEqual(width);
    }
  });
}

test('one optic writes four separate states', async ({ page }) => {
  await open(page, '');
  const marks = page.locator('mark');
  await page.getByRole('slider').fill('24');
  await expect(marks).toHaveText(Array(4).fill('"knots": 24'));
  await page.getByRole('button', { name: 'One knot more in A form' }).click();
  await expect(marks).toHaveText([24, 24, 24, 25].map((n) => `"knots": ${n}`));
  await expect(panel(page, 'A form')).toContainText('Over the limit');
});

test('the keyboard can skip the navigation, and follows it into a page', async ({ page }) => {
  await open(page, '');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await page.getByRole('link', { name: 'Speed', exact: true }).press('Enter');
  await expect(page).toHaveTitle('Speed · Optics');
  await expect(page.getByRole('main')).toBeFocused();
});

test('every link in the manual leads to a page and a heading, and every image loads', async ({
  page,
}) => {
  await open(page, 'manual');
  const linksIn = (selector) =>
    page.locator(`${selector} a[href^="#"]`).evaluateAll((all) => all.map((link) => link.hash));
  const links = new Set([...(await linksIn('main')), '#/manual/readme/install']);
  for (const link of links) {
    const [, , name, section] = link.split('/');
    await page.goto(link);
    await expect(page.locator('main nav [aria-current]'), link).toHaveAttribute(
      'href',
      `#/manual/${name}`,
    );
    await expect(page.locator(section ? `[id="${section}"]` : 'h1'), link).toBeInViewport();
    await page
      .locator('article img')
      .evaluateAll((all) => Promise.all(all.map((it) => it.decode())));
    for (const found of await linksIn('article')) links.add(found);
  }
  expect(links.size).toBeGreaterThan(20);
});

test('the reference links to each export, with its documentation', async ({ page }) => {
  await open(page, 'api/core-compile/compile');
  await expect(page.getByRole('heading', { name: 'compile', exact: true })).toBeInViewport();
  await expect(page.getByRole('article')).toContainText('function compile<');
  await expect(page.getByRole('article')).toContainText('Content Security Policy');
});

test('the links and the manual are grouped by task', async ({ page }) => {
  await open(page, 'manual');
  const linksIn = (nav, name) =>
    page.getByRole('navigation', { name: nav }).getByRole('group', { name }).getByRole('link');
  await expect(linksIn('Pages', 'Build a form')).toHaveText([
    'Forms',
    'Saving',
    'Inputs',
    'Hook Form',
  ]);
  await expect(linksIn('Manual', 'Keep state')).toContainText(['Store', 'Store: React']);
});

test('search leads to the reference and the manual, by keyboard and by mouse', async ({ page }) => {
  await open(page, '');
  const dialog = page.getByRole('dialog', { name: 'Search' });
  await page.keyboard.press('Control+k');
  await page.keyboard.type('useFocusList');
  await expect(dialog.getByRole('link').first()).toContainText('API: @optics/react');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'useFocusList', exact: true })).toBeInViewport();
  await expect(dialog).toBeHidden();

  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('zzqqxx');
  await expect(dialog.getByRole('status')).toHaveText('Nothing was found.');
  await dialog.getByRole('textbox').fill('localStorage');
  await page.keyboard.press('ArrowDown');
  await expect(dialog.getByRole('link').first()).toBeFocused();
  await dialog.getByRole('link', { name: 'Store: saving' }).first().click();
  await expect(page).toHaveURL(/#\/manual\/store-persist\//);
  await expect(page.locator(`[id="${page.url().split('/').at(-1)}"]`)).toBeInViewport();
});
