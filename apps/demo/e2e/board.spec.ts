import { expect, panel, rendersDuring, test } from './fixtures.js';

const KEY = 'optics-demo-board';

const card = (page, id) => page.getByRole('listitem', { name: `Card ${id}`, exact: true });
const title = (page, id) => page.locator(`#card-${id}`);
const button = (within, name) => within.getByRole('button', { name, exact: true });
const count = (page, column) => panel(page, column).locator('h3 span');
const stored = (page, key = KEY) => page.evaluate((key) => localStorage.getItem(key), key);

const lastPatch = async (page) =>
  (await panel(page, 'Last change').locator('pre').innerText())
    .split('\n')
    .map((line) => JSON.parse(line));

async function open(page) {
  await page.goto('#/store');
  await expect(card(page, 1251)).toHaveAttribute('data-renders');
  return page;
}

async function openOver(page, text) {
  await page.goto('#/');
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  await open(page);
}

test('an edit renders one card of 5,000', async ({ page }) => {
  test.slow();
  await open(page);
  for (let column = 0; column < 4; column++) {
    await page.locator('.cards > button').first().click();
  }
  await expect(page.locator('.card[data-renders]')).toHaveCount(5000);
  await title(page, 4321).focus();
  await page.keyboard.press('End');
  expect(await rendersDuring(page, () => page.keyboard.type('s'))).toEqual(['Card 4321']);
});

test('a move is one patch and one step, and the keyboard follows the card', async ({ page }) => {
  await open(page);
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(card(page, 2), 'Move right').press('Enter');
  await expect(title(page, 2)).toBeFocused();
  await expect(count(page, 'Waiting')).toHaveText('1,249');
  await expect(count(page, 'On the bench')).toHaveText('1,251');
  expect(await lastPatch(page)).toEqual([
    { op: 'remove', path: '/0/cards/1' },
    { op: 'add', path: '/1/cards/0', value: { id: 2, title: 'Weigh glass bell', urgent: false } },
  ]);
  await expect(card(page, 3)).toHaveAttribute('data-renders', '1');

  await button(page, 'Undo').click();
  await expect(card(panel(page, 'Waiting'), 2)).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await expect(card(panel(page, 'On the bench'), 2)).toBeVisible();
});

test('the counts follow the cards, and starting over can be undone', async ({ page }) => {
  await open(page);
  const counts = panel(page, 'Board').getByRole('status');
  await expect(counts).toHaveText('5,000 cards, 217 urgent');
  await button(card(page, 1), 'Urgent').click();
  await button(card(page, 2), 'Delete').click();
  await expect(counts).toHaveText('4,999 cards, 218 urgent');
  await button(page, 'Start over').click();
  await expect(counts).toHaveText('5,000 cards, 217 urgent');
  await button(page, 'Undo').click();
  await expect(counts).toHaveText('4,999 cards, 218 urgent');
});

test('a card that stops matching stays while it is edited, and undo spares the filter', async ({
  page,
}) => {
  await open(page);
  await page.getByLabel('Filter').fill('Weigh GLASS bell');
  await expect(count(page, 'Waiting')).toHaveText('4');
  await title(page, 317).selectText();
  await page.keyboard.type('<b>x</b>');
  await expect(title(page, 317)).toHaveValue('<b>x</b>');
  await expect(panel(page, 'Last change')).toContainText('"value":"<b>x</b>"');
  await button(page, 'Undo').click();
  await expect(title(page, 317)).toHaveValue('Weigh glass bell');
  await expect(page.getByLabel('Filter')).toHaveValue('Weigh GLASS bell');
  await page.getByLabel('Filter').fill('glass bell weigh');
  await expect(page.locator('.card')).toHaveCount(0);
});

test('typing in the middle of a title keeps the caret', async ({ page }) => {
  await open(page);
  await title(page, 1).press('Home');
  await page.keyboard.type('Do: ');
  await expect(title(page, 1)).toHaveValue('Do: Label oak lamp');
});

test('an edit made just before a reload is there after it', async ({ page }) => {
  await open(page);
  // With the clock stopped, only the flush on leaving can save it.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await title(page, 1).fill('Polish the lamp');
  expect(await stored(page)).toBeNull();
  await page.reload();
  await page.clock.resume();
  await expect(title(page, 1)).toHaveValue('Polish the lamp');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('two tabs follow one another, and an edit from the other renders one card', async ({
  page,
  context,
}) => {
  await open(page);
  const opening = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Open a second tab' }).click();
  const other = await opening;
  await expect(card(other, 1251)).toHaveAttribute('data-renders');

  expect(await rendersDuring(other, () => title(page, 1).fill('From one'))).toEqual(['Card 1']);
  await expect(title(other, 1)).toHaveValue('From one');
  await button(card(other, 3), 'Move right').click();
  await expect(card(panel(page, 'On the bench'), 3)).toBeVisible();
});

test('two tabs that type at once keep both texts', async ({ page, context }) => {
  const tabs = [await open(page), await open(await context.newPage())];
  const texts = ['abcdefghijklmnopqrstuvwxyz', 'ZYXWVUTSRQPONMLKJIHGFEDCBA'];
  await Promise.all(
    tabs.map(async (tab, index) => {
      await title(tab, index + 1).selectText();
      await tab.keyboard.type(texts[index], { delay: 30 });
    }),
  );
  for (const tab of [...tabs, await open(await context.newPage())]) {
    await expect(title(tab, 1)).toHaveValue(texts[0]);
    await expect(title(tab, 2)).toHaveValue(texts[1]);
  }
});

test('truncated text is reported, and set aside before the next save', async ({ page }) => {
  const text = '{"type":"store","version":1,"dataVersion":0,"value":[{"id":"sta';
  await openOver(page, text);
  await expect(page.getByRole('alert')).toContainText('could not open what is stored');
  await expect(page.getByText('What was saved here is damaged')).toBeVisible();
  expect(await stored(page)).toBe(text);
  await title(page, 1).fill('Going on');
  await expect.poll(() => stored(page)).toContain('Going on');
  expect(await stored(page, `${KEY}.kept-1`)).toBe(text);
});

test("a newer version's board is never overwritten", async ({ page }) => {
  const text = '{"type":"store","version":1,"dataVersion":7,"value":{"lanes":[]}}';
  await openOver(page, text);
  await expect(page.getByRole('alert')).toContainText('it is version 7');
  await expect(page.getByText('A newer version of this site')).toBeVisible();
  await title(page, 1).fill('Going on');
  await expect(page.getByRole('alert')).toContainText('will not save over');
  expect(await stored(page)).toBe(text);
});

test('a full storage is reported, and the edit is saved once there is room', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size > 1000; n++) {
      try {
        localStorage.setItem(`ballast-${n}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await title(page, 1).fill('No room');
  await expect(page.getByRole('alert')).toContainText(/could not save.*quota/i);
  expect(await page.getByRole('alert').innerText()).toMatch(
    /^Your last change was not saved[^:]*$/,
  );
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(title(page, 1)).toHaveValue('No room');
});

test('a card is added once, takes the keyboard, and outlasts a filter and a reload', async ({
  page,
}) => {
  await open(page);
  await page.getByLabel('Filter').fill('sextant');
  await button(panel(page, 'Checking'), 'Add a card').dblclick();
  await expect(panel(page, 'Board').getByRole('status')).toContainText('5,001 cards');
  const added = () => panel(page, 'Checking').getByRole('textbox').first();
  await expect(added()).toBeFocused();
  await page.keyboard.type('Dust the shelf');
  await page.reload();
  await expect(added()).toHaveValue('Dust the shelf');
});

test('two tabs that each add a card have both', async ({ page, context }) => {
  const tabs = [await open(page), await open(await context.newPage())];
  await Promise.all(tabs.map((tab) => button(panel(tab, 'Waiting'), 'Add a card').click()));
  for (const tab of tabs) await expect(count(tab, 'Waiting')).toHaveText('1,252');
});

test('a double click deletes or moves one card', async ({ page }) => {
  await open(page);
  await button(card(page, 1), 'Delete').dblclick();
  await expect(count(page, 'Waiting')).toHaveText('1,249');
  await button(card(page, 2), 'Move right').dblclick();
  await expect(count(page, 'On the bench')).toHaveText('1,251');
  await button(card(page, 3), 'Delete').press('Enter');
  await expect(card(page, 4)).toBeFocused();
});

test('a delete can be undone after a long title', async ({ page }) => {
  await open(page);
  await button(card(page, 1), 'Delete').click();
  await title(page, 2).pressSequentially('x'.repeat(101));
  await button(page, 'Undo').click();
  await expect(title(page, 2)).toHaveValue('Weigh glass bell');
  await button(page, 'Undo').click();
  await expect(card(page, 1)).toBeVisible();
});

test("undo leaves another tab's edit", async ({ page, context }) => {
  const other = await open(await context.newPage());
  await open(page);
  await button(card(page, 1), 'Delete').click();
  await title(other, 2).fill('From the other');
  await expect(title(page, 2)).toHaveValue('From the other');
  await button(page, 'Undo').click();
  for (const tab of [page, other]) {
    await expect(card(tab, 1)).toBeVisible();
    await expect(count(tab, 'Waiting')).toHaveText('1,250');
    await expect(title(tab, 2)).toHaveValue('From the other');
  }
});

test('the filter finds a card by its number', async ({ page }) => {
  await open(page);
  await page.getByLabel('Filter').fill('#4');
  await expect(page.locator('.card')).toHaveCount(1);
  await expect(card(page, 4)).toBeVisible();
});

test('a storage that is blocked is told of, and the board still works', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    }),
  );
  await open(page);
  await expect(page.getByText('This browser does not let the page save')).toBeVisible();
  await button(card(page, 1), 'Delete').click();
  await expect(count(page, 'Waiting')).toHaveText('1,249');
});

test('starting over has a way back after a reload', async ({ page }) => {
  await open(page);
  await title(page, 1).fill('Mine');
  await button(page, 'Start over').dblclick();
  await page.reload();
  await expect(title(page, 1)).toHaveValue('Label oak lamp');
  await title(page, 1).fill('Later');
  for (const text of ['Mine', 'Later']) {
    await button(page, 'Bring my earlier board back').click();
    await expect(title(page, 1)).toHaveValue(text);
  }
});

test('the message of a failed save goes when one works', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, text) {
      if (text.includes('Too much')) throw new DOMException('Quota exceeded', 'QuotaExceededError');
      setItem.call(this, key, text);
    };
  });
  await title(page, 1).fill('Too much');
  await expect(page.getByRole('alert')).toBeVisible();
  await title(page, 1).fill('Too much still');
  await expect(page.getByRole('alert')).toBeVisible();
  await title(page, 1).fill('Less');
  await expect.poll(() => stored(page)).toContain('Less');
  await expect(page.getByRole('alert')).toBeHidden();
});
