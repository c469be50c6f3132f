import { expect, test } from './fixtures.js';

test.use({ pages: 'buttons' });

const title = (page) => page.getByLabel('title');
const DRAFT = { draft: { title: 'Tides' } };

test.describe("a button's own action", () => {
  for (const wait of ['none', 'microtask']) {
    test(`runs in place of the handler, once the values are valid (wait: ${wait})`, async ({
      page,
      app,
    }) => {
      await app.mount('Article', { wait });
      await app.press('Keep draft');
      await expect(page.getByRole('alert')).toHaveText('Required');
      await title(page).fill('Tides');
      await app.press('Keep draft');
      await expect.poll(app.saved).toEqual([DRAFT]);
      await expect(page.locator('output')).toHaveText('false');
      await expect(title(page)).toHaveValue('Tides');

      await app.press('Publish');
      const published = { published: { title: 'Tides' }, by: { name: 'when', value: 'now' } };
      await expect.poll(app.saved).toEqual([DRAFT, published]);
    });
  }

  test('waits for slow validation, and gets the inputs that it had disabled', async ({
    page,
    app,
  }) => {
    await app.mount('Article', { wait: 'long' });
    await title(page).fill('Tides');
    await page.getByText('Keep draft').dblclick();
    await expect(title(page)).toBeDisabled();
    expect(await app.saved()).toEqual([]);
    await app.answer();
    await expect.poll(app.saved).toEqual([DRAFT]);
  });

  test('runs though a spinner took the place of the button meanwhile', async ({ page, app }) => {
    await app.mount('Spinning');
    await app.press('Keep draft');
    await expect(page.getByRole('progressbar')).toBeVisible();
    await app.answer();
    await expect.poll(app.saved).toEqual([DRAFT]);

    await page.getByText('Copy').last().click();
    await app.answer();
    await expect.poll(app.saved).toEqual([DRAFT, 'second']);
  });

  test('runs at once with formNoValidate', async ({ page, app }) => {
    await app.mount('Article', { wait: 'long' });
    await app.press('Keep as it is');
    await expect.poll(app.saved).toEqual([{ draft: { title: '' } }]);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('may be a URL', async ({ page, app }) => {
    // The route stays, since the browser asks for the page's icon some time later.
    await page.route('http://127.0.0.1/**', (route) => route.fulfill({ body: 'Preview' }));
    await app.mount('Article', { wait: 'microtask' });
    await title(page).fill('Tides');
    await app.press('Preview');
    await page.waitForURL('http://127.0.0.1/preview?title=Tides');
  });
});

test('a handler that is the action knows the button, which Enter presses too', async ({
  page,
  app,
}) => {
  await app.mount('Article', { wait: 'microtask', asAction: true });
  await title(page).fill('Tides');
  await page.keyboard.press('Enter');
  await expect
    .poll(app.saved)
    .toEqual([{ published: { title: 'Tides' }, by: { name: 'when', value: 'now' } }]);
});
