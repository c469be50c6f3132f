import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { join } from 'node:path';

const { outputFiles } = await build({
  entryPoints: [join(import.meta.dirname, 'app/tab.ts')],
  bundle: true,
  write: false,
  conditions: ['@optics/source'],
});

for (const storage of ['localStorage', 'IndexedDB']) {
  test.describe(`tabs on ${storage}`, () => {
    const ready = (page) => page.evaluate(() => globalThis.tab.saving.ready);
    const flush = (page) => page.evaluate(() => globalThis.tab.saving.flush());
    const run = (page, name, ...args) =>
      page.evaluate(([command, given]) => globalThis.tab[command](...given), [name, args]);

    async function openTabs(context, count) {
      // The route answers every request, so nothing goes to a network.
      await context.route('**/*', (route) =>
        route.fulfill({
          contentType: 'text/html',
          body: `<script>${outputFiles[0].text}</script>`,
        }),
      );
      const pages = [];
      while (pages.length < count) {
        const page = await context.newPage();
        await page.goto(`http://localhost/?${storage}`);
        await ready(page);
        pages.push(page);
      }
      return pages;
    }

    /** IndexedDB sends no events, so there a tab has to be asked to read. */
    async function notesOf(pages) {
      const all = [];
      for (const page of pages) {
        if (storage === 'IndexedDB') await flush(page);
        all.push(
          await page.evaluate(() => [...globalThis.tab.notes.get(), ...globalThis.tab.errors]),
        );
      }
      return all;
    }
    const expectAll = (pages, notes) =>
      expect.poll(() => notesOf(pages)).toEqual(pages.map(() => notes));

    test('three that save at the same moments keep every note, once', async ({ context }) => {
      const pages = await openTabs(context, 3);
      const addMany = async ([name, start]) => {
        for (let count = 0; count < 20; count++) {
          await new Promise((resolve) => setTimeout(resolve, start + count * 15 - Date.now()));
          globalThis.tab.add(`${name}-${count}`);
          void globalThis.tab.saving.flush();
        }
      };
      const start = Date.now() + 200;
      await Promise.all(pages.map((page, name) => page.evaluate(addMany, [name, start])));
      const counts = (notes) => [notes.length, new Set(notes.map(({ id }) => id)).size];
      await expect
        .poll(async () => (await notesOf(pages)).flatMap(counts))
        .toEqual(Array(6).fill(60));
      await expect
        .poll(async () => new Set((await notesOf(pages)).map(JSON.stringify)).size)
        .toBe(1);

      const [notes] = await notesOf(pages);
      await pages[0].reload();
      await expectAll(pages, notes);
    });

    test("an undo leaves the other tab's edit", async ({ context }) => {
      const pages = await openTabs(context, 2);
      const [one, other] = pages;
      for (const id of ['a', 'b']) await run(one, 'add', id);
      await run(one, 'remove', 'a');
      await expectAll(pages, [{ id: 'b' }]);
      await run(other, 'retitle', 'b', 'New');
      await expectAll(pages, [{ id: 'b', title: 'New' }]);
      await one.evaluate(() => globalThis.tab.history.undo());
      await expectAll(pages, [{ id: 'a' }, { id: 'b', title: 'New' }]);
    });

    test('clear reaches the other tab, and a reload', async ({ context }) => {
      const pages = await openTabs(context, 2);
      const [one, other] = pages;
      await run(other, 'add', 'secret');
      await expectAll(pages, [{ id: 'secret' }]);
      await one.evaluate(() => globalThis.tab.saving.clear());
      await one.reload();
      await ready(one);
      await run(one, 'add', 'next');
      await flush(one);
      await expectAll(pages, [{ id: 'next' }]);
    });

    // IndexedDB sends no events.
    if (storage === 'localStorage')
      test('localStorage.clear() empties the other tab, which stores none of it again', async ({
        context,
      }) => {
        const [one, other] = await openTabs(context, 2);
        await run(other, 'add', 'secret');
        await expectAll([one, other], [{ id: 'secret' }]);
        // This tab leaves the storage alone from here on, as a page that signs out does.
        await one.evaluate(() => globalThis.tab.saving.stop());
        await one.evaluate(() => localStorage.clear());
        await expectAll([other], []);
        await flush(other);
        expect(await other.evaluate(() => localStorage.length)).toBe(0);
      });

    test('each user gets their own notes back', async ({ context }) => {
      const [page] = await openTabs(context, 1);
      await page.evaluate(() => {
        const { add, user } = globalThis.tab;
        add('for Ada');
        user.set('bo');
        add('for Bo');
      });
      await flush(page);
      await page.reload();
      await expectAll([page], [{ id: 'for Ada' }]);
      await page.evaluate(() => globalThis.tab.user.set('bo'));
      await expectAll([page], [{ id: 'for Bo' }]);
    });
  });
}
