import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect, panel, test } from './fixtures.js';
import {
  button,
  countRuns,
  drop,
  editor,
  linkTo,
  lockfile,
  paste,
  pick,
} from './playground-page.js';

const MY_CODE = `data.mine + 'x'.length`;
const MY_DATA = '{"mine": 41}';
const LINK = linkTo(`console.log('it ran'); data.tide`, '{"tide": 3}');
const OTHER_LINK = linkTo('data.wind', '{"wind": 9}');

const entries = (page) => page.getByRole('dialog').getByRole('listitem');

async function writeOwnWork(page) {
  await page.goto('#/playground');
  await paste(page, 'JSON', MY_DATA);
  await paste(page, 'Code', MY_CODE);
  await expectOwnWork(page);
}

async function expectOwnWork(page) {
  await expect(editor(page, 'Code')).toHaveText(MY_CODE);
  await expect(editor(page, 'JSON')).toHaveText(MY_DATA);
  await expect(panel(page, 'Result')).toContainText('result 42');
}

async function openEarlier(page, code, data = MY_DATA) {
  await button(page, 'Earlier work').click();
  await button(entries(page).filter({ hasText: code }).filter({ hasText: data }), 'Open').click();
}

async function newTab(page) {
  const tab = await page.context().newPage();
  await tab.goto('#/playground');
  return tab;
}

for (const storage of ['localStorage', 'sessionStorage']) {
  test(`work that release 1.2 left in ${storage} opens`, async ({ page }) => {
    const sample = new URL('../../../tooling/api/samples/playground-v1.json', import.meta.url);
    const items = JSON.parse(readFileSync(sample, 'utf8'))[storage];
    await page.addInitScript(([name, all]) => Object.assign(window[name], all), [storage, items]);
    await page.goto('#/playground');
    await expectOwnWork(page);
  });
}

test('a reload keeps the work, to the last key', async ({ page }) => {
  await writeOwnWork(page);
  await page.keyboard.type(' + 1');
  await page.reload();
  await expect(panel(page, 'Result')).toContainText('result 43');
});

for (const [what, replace] of [
  ['an example', (page) => button(page, 'Any JSON').dblclick()],
  ['an opened file', (page) => pick(page, Buffer.from('[1]'))],
  ['a dropped file', (page) => drop(page, 'tides.csv', 'port,metres')],
  ['the sample', (page) => button(page, 'Use the sample').click()],
  [
    'a click on a value',
    async (page) => {
      await editor(page, 'Code').press('ControlOrMeta+a');
      await panel(page, 'Data').getByRole('treeitem', { name: 'mine' }).click();
    },
  ],
]) {
  test(`what ${what} replaced comes back, at once or after leaving the site`, async ({ page }) => {
    await writeOwnWork(page);
    await replace(page);
    await expect(button(page, 'Bring my work back')).toBeInViewport();
    await button(page, 'Bring my work back').click();
    await expectOwnWork(page);

    await replace(page);
    await expect(button(page, 'Bring my work back')).toBeVisible();
    await page.goto('about:blank');
    await page.goto('#/playground');
    await openEarlier(page, MY_CODE);
    await expectOwnWork(page);
  });
}

test('two links in a row, and Back to the first, lose nothing', async ({ page }) => {
  await writeOwnWork(page);
  await page.goto(LINK);
  await expect(editor(page, 'Code')).toContainText('data.tide');
  await page.goto(OTHER_LINK);
  await expect(editor(page, 'Code')).toHaveText('data.wind');
  await button(page, 'Run this code').click();
  await editor(page, 'Code').press('End');
  await page.keyboard.type(' * 2');
  await page.goBack();
  await expect(editor(page, 'Code')).toContainText('data.tide');

  await openEarlier(page, 'data.wind * 2', 'wind');
  await expect(panel(page, 'Result')).toContainText('result 18');
  await openEarlier(page, MY_CODE);
  await page.reload();
  await expectOwnWork(page);
});

test("a link's code does not run after a reload, nor from the earlier work", async ({ page }) => {
  const runs = countRuns(page);
  const expectGate = async () => {
    await expect(panel(page, 'Data')).toContainText('tide 3');
    await expect(panel(page, 'Result').getByRole('status')).toHaveText('Nothing to show');
    await expect(page.getByRole('alert')).toContainText('came from a link, and has not run');
    await expect(editor(page, 'Code')).toContainText('data.tide + 1');
  };
  await writeOwnWork(page);
  await page.goto(LINK);
  await expect(editor(page, 'Code')).toContainText('data.tide');
  await editor(page, 'Code').press('End');
  await page.keyboard.type(' + 1');
  await page.reload();
  await expectGate();
  await page.getByRole('link', { name: 'Playground', exact: true }).click();
  await page.reload();
  await expectGate();

  await button(page, 'Discard it').click();
  await expectOwnWork(page);
  await openEarlier(page, 'data.tide + 1', 'not run');
  await expectGate();
  expect(runs).toHaveLength(0);
});

test('two tabs keep their own work, and each can open the work of the other', async ({ page }) => {
  await writeOwnWork(page);
  const second = await newTab(page);
  await expectOwnWork(second);
  await editor(second, 'Code').press('End');
  await second.keyboard.type(' + 100');
  await editor(page, 'Code').press('End');
  await page.keyboard.type(' + 200');
  await Promise.all([page.reload(), second.reload()]);
  await expect(panel(second, 'Result')).toContainText('result 142');
  await expect(panel(page, 'Result')).toContainText('result 242');

  await second.close();
  await openEarlier(page, '+ 100');
  await expect(panel(page, 'Result')).toContainText('result 142');
});

test('data that is too large to save is announced, and the code is kept', async ({ page }) => {
  await writeOwnWork(page);
  await pick(page, lockfile());
  await expect(panel(page, 'JSON').getByRole('status')).toContainText('too large to save');
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(panel(page, 'JSON').getByRole('alert')).toContainText('was too large to save');
  await expect(editor(page, 'Code')).toHaveText(MY_CODE);
});

test('a full storage is announced until there is room', async ({ page }) => {
  await page.goto('#/playground');
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, 'x'.repeat(size));
      } catch {
        // A smaller one may fit.
      }
    }
  });
  await writeOwnWork(page);
  await expect(page.getByRole('alert')).toContainText('Your changes are not being saved');
  await page.evaluate(() => localStorage.clear());
  await page.keyboard.type(' ');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('with storage blocked, the page says so and still has a way back', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  });
  await writeOwnWork(page);
  await expect(page.getByRole('alert')).toContainText('Your changes are not being saved');
  await button(page, 'Any JSON').click();
  await openEarlier(page, MY_CODE);
  await expectOwnWork(page);
});

test('damaged saved work is announced, and new work is saved', async ({ page }) => {
  await page.goto('#/');
  await page.evaluate(() => {
    localStorage.setItem('optics-playground-history', '{ broken');
    sessionStorage.setItem('optics-playground-tab', '[]');
  });
  await writeOwnWork(page);
  await expect(page.getByRole('alert')).toContainText('could not be opened');
  await page.reload();
  await expectOwnWork(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('earlier work is shown as text, and is deleted one at a time or all', async ({ page }) => {
  await page.goto('#/playground');
  for (const code of [`'<img src=x>'`, `'second'`, `'third'`]) await paste(page, 'Code', code);
  await button(page, 'Earlier work (2)').press('Enter');
  await expect(entries(page)).toContainText(['second', '<img src=x>']);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(entries(page).first(), 'Delete').dblclick();
  await expect(entries(page)).toHaveCount(1);
  await button(page, 'Undo deleting').click();
  await expect(entries(page)).toContainText(['second', '<img src=x>']);
  await button(page, 'Delete all').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Earlier work (0)')).toBeFocused();
  await page.reload();
  await expect(button(page, 'Earlier work (0)')).toBeVisible();
});
