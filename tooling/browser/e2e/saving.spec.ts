import { test as base, expect } from './fixtures.js';
import { inputMethod } from './input-method.js';
import { startServer } from './survey-server.js';

const test = base.extend({
  api: [{}, { option: true }],
  server: async ({ built, api }, run) => {
    const server = await startServer(built, api);
    await run(server);
    server.close();
  },
  /** Opens the editor for a user with a browser of their own. */
  visit: async ({ browser, server }, run) => {
    const [contexts, problems] = [[], []];
    await run(async () => {
      contexts.push(await browser.newContext());
      const page = await contexts.at(-1).newPage();
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        // The browser logs each request that fails, and these tests make them fail.
        const isRequest = message.text().startsWith('Failed to load resource');
        if (message.type() === 'error' && !isRequest) problems.push(message.text());
      });
      await page.goto(server.url);
      await expect(page).toHaveTitle('Ready');
      return page;
    });
    for (const context of contexts) await context.close();
    expect(problems).toEqual([]);
  },
});

test.use({ pages: 'saving' });

const title = (page) => page.getByLabel('title');
const questions = (page) => page.getByLabel('question');
const textsIn = (page) => questions(page).evaluateAll((all) => all.map(({ value }) => value));
const press = (page, name) => page.getByRole('button', { name }).click();
const expectStatus = (page, status) => expect(page.getByRole('status')).toHaveText(status);
const storedTexts = ({ survey }) => survey.questions.map(({ text }) => text);

/** Runs something, and waits until the server has stored it and holds its answer back. */
async function untilAnswerIsHeld(server, run) {
  server.heldAnswers = [];
  await run();
  await expect.poll(() => server.heldAnswers.length).toBe(1);
}

async function addQuestion(page, text) {
  await press(page, 'Add');
  await questions(page).last().fill(text);
}

for (const [name, api] of [
  ['PUT with 409', { protocol: 'put', tellsIds: false }],
  ['JSON Patch with If-Match', { protocol: 'patch', tellsIds: true }],
]) {
  test.describe(name, () => {
    test.use({ api });

    test('two people type while answers and polls land, and no letter or row is lost', async ({
      visit,
      server,
    }) => {
      const [one, two] = [await visit(), await visit()];
      await press(one, 'Add');
      const element = await questions(one).last().elementHandle();
      await element.focus();
      await title(two).focus();
      await two.keyboard.press('End');
      await Promise.all([
        one.keyboard.type("what's the time of high water", { delay: 45 }),
        two.keyboard.type(' and winds of the north', { delay: 55 }),
      ]);
      expect(await element.evaluate((it) => it === document.activeElement)).toBe(true);
      for (const page of [one, two]) {
        await expect(title(page)).toHaveValue('Tides and winds of the north');
        await expect.poll(() => textsIn(page)).toEqual(['When?', 'What’s the time of high water']);
        await expectStatus(page, 'saved');
      }
      expect(storedTexts(server)).toEqual(['When?', 'What’s the time of high water']);
    });

    test('the caret stays in the middle of a text that an answer rewrites', async ({
      visit,
      server,
    }) => {
      const page = await visit();
      await title(page).focus();
      await page.keyboard.press('Home');
      await untilAnswerIsHeld(server, () => page.keyboard.insertText("it's "));
      server.release();
      await expect(title(page)).toHaveValue('It’s Tides');
      await page.keyboard.type('Low ');
      await expect.poll(() => server.survey.title).toBe('It’s Low Tides');
    });

    test('a new row gets its id in the middle of a composition, which goes on', async ({
      visit,
      server,
    }) => {
      const page = await visit();
      const { compose, commit } = await inputMethod(page);
      await untilAnswerIsHeld(server, () => press(page, 'Add'));
      await questions(page).last().focus();
      await compose('s');
      server.release();
      await expect.poll(() => storedTexts(server)).toEqual(['When?', 'S']);
      await expectStatus(page, 'saved');
      await expect(questions(page).last()).toHaveValue('s');
      await compose('し');
      await compose('しお');
      await commit('潮');
      await expect.poll(() => server.survey.questions[1]).toEqual({ id: 100, text: '潮' });
      await expect(questions(page).last()).toBeFocused();
      expect(await textsIn(page)).toEqual(['When?', '潮']);
    });

    test('a stale save is rebased, and the same field is a conflict', async ({ visit, server }) => {
      server.servesReads = false;
      const [one, two] = [await visit(), await visit()];
      await title(one).fill('Currents');
      await expect.poll(() => server.writes).toEqual([200]);
      await questions(two).fill('Where?');
      await expect
        .poll(() => server.writes)
        .toEqual([200, api.protocol === 'put' ? 409 : 412, 200]);
      await expect(title(two)).toHaveValue('Currents');

      await questions(one).fill('Why?');
      await expectStatus(one, 'conflict');
      expect(storedTexts(server)).toEqual(['Where?']);
      await press(one, 'Take Where?');
      await expectStatus(one, 'saved');
      await expect(questions(one)).toHaveValue('Where?');
    });

    test('a save whose answer is lost doubles no row', async ({ visit, server }) => {
      Object.assign(server, { servesReads: false, losesAnswers: true });
      const page = await visit();
      await addQuestion(page, "who's there");
      await expectStatus(page, 'failed');
      await page.keyboard.insertText(' now');
      server.losesAnswers = false;
      await expectStatus(page, 'saved');
      expect([storedTexts(server), await textsIn(page)]).toEqual(
        Array(2).fill(['When?', 'Who’s there now']),
      );
    });

    test('a reload during a save keeps what was typed since, in one row', async ({
      visit,
      server,
    }) => {
      server.props = { auto: false };
      const page = await visit();
      await addQuestion(page, 'How');
      await untilAnswerIsHeld(server, () => page.keyboard.press('Enter'));
      await page.keyboard.insertText(' high?');
      await page.reload();
      await expect(page.getByText('Restored')).toBeVisible();
      expect(await textsIn(page)).toEqual(['When?', 'How high?']);
      server.release();
      await page.getByRole('button', { name: 'Save' }).dblclick();
      await expectStatus(page, 'saved');
      expect([storedTexts(server), server.writes]).toEqual([
        ['When?', 'How high?'],
        [200, 200],
      ]);
      await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
    });

    test('edits made offline are saved when the network is back', async ({ visit, server }) => {
      const page = await visit();
      await page.context().setOffline(true);
      await addQuestion(page, 'Offline?');
      await expectStatus(page, 'failed');
      await page.context().setOffline(false);
      await expectStatus(page, 'saved');
      expect(storedTexts(server)).toEqual(['When?', 'Offline?']);
    });
  });
}

test.describe('two tabs', () => {
  test.use({ api: { protocol: 'put' } });

  test('that are closed with unsaved edits both leave them for the next', async ({
    visit,
    server,
  }) => {
    server.props = { auto: false };
    const first = await visit();
    async function openTab() {
      const page = await first.context().newPage();
      await page.goto(server.url);
      await expect(page).toHaveTitle('Ready');
      return page;
    }
    const second = await openTab();
    const stored = () => second.evaluate(() => localStorage.getItem('survey'));
    await title(first).fill('Currents');
    await expect.poll(stored).toContain('Currents');
    await questions(second).fill('Where?');
    for (const page of [first, second]) await page.goto('about:blank');
    const third = await openTab();
    await expect(title(third)).toHaveValue('Currents');
    await expect(questions(third)).toHaveValue('Where?');
  });
});

test.describe('a tab that has restored the draft of an open one', () => {
  test.use({ api: { protocol: 'put', tellsIds: true } });

  test('follows it, and has its new row once when that is saved', async ({ visit, server }) => {
    server.props = { auto: false };
    const first = await visit();
    const stored = () => first.evaluate(() => localStorage.getItem('survey'));
    await addQuestion(first, 'How');
    await expect.poll(stored).toContain('How');
    const second = await first.context().newPage();
    await second.goto(server.url);
    await expect(second.getByText('Restored')).toBeVisible();

    await questions(first).last().fill('How high?');
    await expect.poll(() => textsIn(second)).toEqual(['When?', 'How high?']);
    await questions(first).last().fill('How deep?');
    await press(first, 'Save');
    for (const page of [first, second]) {
      await expect.poll(() => textsIn(page)).toEqual(['When?', 'How deep?']);
      await expectStatus(page, 'saved');
    }
    await expect.poll(stored).toBeNull();
  });
});
