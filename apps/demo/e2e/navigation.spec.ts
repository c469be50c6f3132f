// Where a link, a search, Back and a reload leave the reader.
import { test as plainTest } from '@playwright/test';
import { expect, test } from './fixtures.js';

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const scrollOf = (page) => page.evaluate(() => Math.round(scrollY));

async function search(page, query) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

async function expectAt(target) {
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
}

async function open(page, address) {
  await page.goto(address);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
}

test('each jump to the reference lands on its heading, with the focus', async ({ page }) => {
  await open(page, '#/');
  for (const name of ['useFocusList', 'lay', 'traversal']) {
    await search(page, name);
    await expectAt(heading(page, name));
    await page.getByRole('link', { name: 'Speed', exact: true }).click();
    await expect(page.getByRole('main')).toBeFocused();
  }
  for (let round = 0; round < 2; round++) {
    await page.evaluate(() => scrollTo(0, 0));
    await search(page, 'findBy');
    await expectAt(page.locator('[id="Optic.findBy"]'));
    await expect(page.locator(':focus')).toContainText(/^\s*findBy</);
  }
});

test('Back, Forward and a reload return to where the reader was', async ({ page }) => {
  await open(page, '#/manual/store');
  await page.evaluate(() => scrollTo(0, 1500));
  await search(page, 'lens');
  await expectAt(heading(page, 'lens'));
  await page.evaluate(() => scrollBy(0, 700));
  const inReference = await scrollOf(page);

  await page.goBack();
  await expect.poll(() => scrollOf(page)).toBe(1500);
  await expect(page.locator('article :is(h2, h3):focus')).toHaveCount(1);
  await page.goForward();
  await expect.poll(() => scrollOf(page)).toBe(inReference);
  await page.reload();
  await expect(heading(page, 'lens')).toBeAttached();
  await expect.poll(() => scrollOf(page)).toBe(inReference);
  await page.goBack();
  await expect.poll(() => scrollOf(page)).toBe(1500);
});

test('on a phone, a chapter opens at its title', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, '#/manual');
  const link = page
    .getByRole('navigation', { name: 'Manual' })
    .getByRole('link', { name: 'Store: saving' });
  await link.click();
  await expectAt(heading(page, 'Store: saving'));
  await page.goBack();
  await expect(link).toBeInViewport();
});

test('search takes an Enter that comes before its index', async ({ page }) => {
  await open(page, '#/');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/*.js', async (route) => {
    await released;
    await route.continue();
  });
  await search(page, 'lensReducer');
  await expect(page.getByRole('dialog')).toContainText('Loading…');
  release();
  await expectAt(heading(page, 'lensReducer'));
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the keyboard keeps its place when a button removes itself', async ({ page }) => {
  await open(page, '#/forms');
  await page.getByRole('button', { name: 'Remove' }).first().press('Enter');
  await expect(page.getByRole('group', { name: 'Lines' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Item')).toBeFocused();
});

// The browser logs the request that fails, which our own `test` would take for a fault.
plainTest('a page that cannot be fetched says so, and loses no work', async ({ page, context }) => {
  await open(page, '#/forms');
  await page.getByLabel('Voucher').fill('EBB');
  await context.setOffline(true);
  await page.getByRole('link', { name: 'Redux', exact: true }).click();
  await expect(page.getByText('If you are offline')).toBeVisible();
  await context.setOffline(false);
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(heading(page, 'Redux')).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel('Voucher')).toHaveValue('EBB');
});

test('a double click opens the search, and Back closes it', async ({ page }) => {
  await open(page, '#/');
  await page.getByRole('link', { name: 'Speed', exact: true }).click();
  await page.getByRole('button', { name: 'Search' }).dblclick();
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
});
