import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect, jsonIn, panel, test } from './fixtures.js';
import { editor, lockfile, paste, pick, tagged } from './playground-page.js';

test.beforeEach(async ({ page }) => {
  await page.goto('#/playground');
  await expect(tagged(page, 'Data', 'focus')).toHaveText(['open']);
});

test('a write shows what was copied and what is shared', async ({ page }) => {
  await expect(tagged(page, 'Result', 'copied')).toHaveText(['result', 'climate', 'vents']);
  await expect(tagged(page, 'Result', 'new')).toHaveText(['open']);
  await expect(tagged(page, 'Result', 'shared')).toHaveText(['beds', 'job']);
  await panel(page, 'Result').getByRole('button', { name: 'beds' }).press('Enter');
  await expect(tagged(page, 'Result', 'shared')).toHaveText(['beds', '0', '1', 'job']);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('an example replaces the code', async ({ page }) => {
  await page.getByRole('button', { name: 'Many at once' }).click();
  await expect(tagged(page, 'Data', 'focus')).toHaveText(['cm', 'cm', 'cm', 'cm']);
  await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['12', '48', '65', '9']);
});

test('pasted data is shown as text, outlives a change of example, and can be undone to', async ({
  page,
}) => {
  await paste(page, 'JSON', '{"<b>k</b>": "<img src=x>"}');
  await page.getByRole('button', { name: 'Any JSON' }).click();
  await expect(tagged(page, 'Result', 'new')).toHaveText(['<b>k</b>']);
  await expect(panel(page, 'Result')).toContainText('"<IMG SRC=X>"');
  await page.getByRole('button', { name: 'Use the sample' }).click();
  await editor(page, 'JSON').press('ControlOrMeta+z');
  await expect(editor(page, 'JSON')).toHaveText('{"<b>k</b>": "<img src=x>"}');
});

test('a picked UTF-16 file with CRLF, and a dropped one with a byte-order mark', async ({
  page,
}) => {
  await pick(page, Buffer.from('\uFEFF{\r\n"größe": 1\r\n}', 'utf16le'));
  await expect(panel(page, 'Data')).toContainText('größe 1');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['\uFEFF{"dropped": true}'], 'dropped.json'));
    return transfer;
  });
  await editor(page, 'JSON').dispatchEvent('drop', { dataTransfer });
  await expect(panel(page, 'Data')).toContainText('dropped true');
  await expect(editor(page, 'JSON')).toHaveText('{"dropped": true}');
});

test('broken JSON gets its line and column, and stays', async ({ page }) => {
  await pick(page, Buffer.from('{\r\n  "a": 1\r\n  "b": 2\r\n}'));
  await expect(panel(page, 'JSON').getByRole('alert')).toHaveText(
    'mine.json is not JSON. Line 3, column 3: comma expected',
  );
  await expect(page.locator('.cm-lintRange-error')).toHaveText('"b": 2');
  await expect(editor(page, 'JSON')).toContainText('"a": 1');
});

test('data past the limit is refused, by file and by paste', async ({ page }) => {
  await pick(page, Buffer.alloc(20_000_001, ' '));
  await expect(page.getByRole('alert')).toContainText('mine.json is over the limit of 20 MB');
  await paste(page, 'JSON', ' ', 20_000_001);
  await expect(page.getByRole('alert')).toContainText('That text is over the limit of 20 MB');
  await expect(editor(page, 'JSON')).toContainText('Hillside greenhouse');
});

test('a lockfile of several megabytes puts few nodes on the page', async ({ page }) => {
  const file = lockfile();
  expect(file.length).toBeGreaterThan(4e6);
  await pick(page, file);
  await paste(
    page,
    'Code',
    `optic().focus('packages[*].version').when((v) => v === '1.17000.0').set('2', data)`,
  );
  await expect(panel(page, 'Result').getByRole('status')).toHaveText(
    '3 objects and arrays made, 39,999 shared',
  );
  await expect(tagged(page, 'Result', 'copied').last()).toHaveText('node_modules/part-17000');
  await page.getByRole('button', { name: 'Any JSON' }).click();
  await expect(panel(page, 'Data').getByRole('status')).toHaveText('60,000 foci');
  expect(await page.locator('*').count()).toBeLessThan(6000);
});

test('an endless loop is stopped, and the playground goes on', async ({ page }) => {
  await paste(page, 'Code', 'while (true) {}');
  await expect(panel(page, 'Code').getByRole('alert')).toContainText('Stopped after 5 seconds');
  await panel(page, 'Data').getByRole('button', { name: 'vents' }).click();
  await expect(panel(page, 'Data')).toContainText('open false');
  await page.getByRole('button', { name: 'Find by id' }).click();
  await expect(tagged(page, 'Result', 'new')).toHaveText(['cm']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an error in the code is shown on its line', async ({ page }) => {
  await paste(page, 'Code', `const phone = optic().focus('alarm.phone');\nphone.get(data);`);
  await expect(panel(page, 'Code').getByRole('alert')).toHaveText(
    `Line 2: OpticError: get 'alarm.phone': step 2 'phone' expected an object, found null`,
  );
  await expect(page.locator('.cm-lintRange-error')).toHaveText('phone.get(data);');
});

test('a tsconfig, JSON Lines and a fence open, each with a note, and NaN is named', async ({
  page,
}) => {
  const json = panel(page, 'JSON');
  await pick(page, Buffer.from('{\n  // Be strict.\n  "strict": true,\n}'));
  await expect(json.getByRole('status')).toHaveText(
    'Read without its 1 comment and 1 trailing comma.',
  );
  await expect(panel(page, 'Data')).toContainText('strict true');
  await paste(page, 'JSON', '{"n":1}\n{"n":2}\n');
  await expect(json.getByRole('status')).toContainText('JSON Lines');
  await expect(panel(page, 'Data')).toContainText('data [2 items]');
  await paste(page, 'JSON', 'Try this:\n```json\n{"n": 7}\n```');
  await expect(json.getByRole('status')).toContainText('Markdown fence on line 2');
  await expect(panel(page, 'Data')).toContainText('n 7');
  await paste(page, 'JSON', '{"n": NaN}');
  await expect(json.getByRole('alert')).toContainText('Line 1, column 7: NaN is not JSON');
});

test('a click on a node inserts its path, and the keyboard replaces it with another', async ({
  page,
}) => {
  await panel(page, 'Data').getByRole('treeitem', { name: 'celsius' }).click();
  await expect(editor(page, 'Code')).toContainText(`optic<Data>().focus('climate.celsius')`);
  await expect(editor(page, 'Code')).toBeFocused();
  await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['21']);

  const tree = panel(page, 'Data').getByRole('tree');
  await tree.focus();
  for (const key of ['End', 'ArrowUp']) await page.keyboard.press(key);
  for (const [name, downs] of [
    ['beds', 1],
    ['0', 2],
    ['lamp', 1],
  ]) {
    await page.keyboard.press('ArrowRight');
    await expect(tree.getByRole('treeitem', { selected: true, expanded: true })).toContainText(
      name,
    );
    for (let step = 0; step < downs; step++) await page.keyboard.press('ArrowDown');
  }
  await page.keyboard.press('Enter');
  await expect(editor(page, 'Code')).toContainText(`optic<Data>().focus('beds[0].lamp?.watts')`);
  await expect(editor(page, 'Code')).not.toContainText('celsius');
  await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['40']);
});

test('the result is copied, downloaded and shown as a patch', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const result = panel(page, 'Result');
  await result.getByRole('button', { name: 'Copy' }).click();
  await expect(result).toContainText('Copied as JSON');
  const copied = JSON.parse(await page.evaluate(() => navigator.clipboard.readText()));
  expect(copied.climate).toEqual({ celsius: 21, vents: { open: true } });

  await result.getByRole('button', { name: 'As JSON Patch' }).click();
  const patch = [{ op: 'replace', path: '/climate/vents/open', value: true }];
  expect(await jsonIn(page, 'Result')).toEqual(patch);
  const downloading = page.waitForEvent('download');
  await result.getByRole('button', { name: 'Download' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('result.patch.json');
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual(patch);

  await page.getByRole('button', { name: 'A store' }).click();
  await expect(result.locator('pre')).toContainText('/climate/celsius');
  await paste(page, 'Code', '({ ...data, name: NaN })');
  await expect(result.getByRole('alert')).toContainText('no form for NaN');
});

test('what one run does to its globals does not reach the next', async ({ page }) => {
  await paste(page, 'Code', `globalThis.left = 1; 'first'`);
  await expect(panel(page, 'Result')).toContainText('first');
  await paste(page, 'Code', 'typeof left');
  await expect(panel(page, 'Result')).toContainText('"undefined"');
});

test('an editor that is out of sight draws only a few lines of a long file', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 500 });
  await page.reload();
  await expect(editor(page, 'JSON')).not.toBeInViewport();
  await page.evaluate(() => {
    globalThis.mostLines = 0;
    new MutationObserver(() => {
      const { length } = document.querySelectorAll('.cm-line');
      globalThis.mostLines = Math.max(globalThis.mostLines, length);
    }).observe(document.body, { childList: true, subtree: true });
  });
  await pick(page, Buffer.from(JSON.stringify({ rows: Array(10_000).fill('a') }, null, 2)));
  await expect(panel(page, 'Data')).toContainText('rows');
  expect(await page.evaluate(() => globalThis.mostLines)).toBeLessThan(1_000);
});
