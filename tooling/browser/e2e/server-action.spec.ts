import { expect, test } from './fixtures.js';

test.use({ pages: 'server-action' });

test("a button's own action runs in place of the server action", async ({ page, app }) => {
  const title = page.getByLabel('title');
  const drafts = [{ draft: { title: '' } }, { draft: { title: 'Tides' } }];
  await app.mount('Article');
  await app.press('Keep draft');
  await expect(page.getByRole('alert')).toHaveText('Required');
  await app.press('Keep as it is');
  await title.fill('Tides');
  await app.press('Keep draft');
  await expect.poll(app.saved).toEqual(drafts);
  await expect(title).toHaveValue('Tides');

  await app.press('Publish');
  await expect.poll(app.saved).toEqual([...drafts, { published: { title: 'Tides' } }]);
});
