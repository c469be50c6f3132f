import AxeBuilder from '@axe-core/playwright';
import { expect, panel, test } from './fixtures.js';

const editor = (page, title) => panel(page, title).getByRole('textbox');
const tagged = (page, title, tag) => panel(page, title).locator(`[data-tag="${tag}"] .tree-key`);
const pick = (page, buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });

async function paste(page, title, text, times = 1) {
  await editor(page, title).press('ControlOrMeta+a');
  await editor(page, title).evaluate(
    (element, [piece, count]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', piece.repeat(count));
      element.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [text, times],
  );
}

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
    'Line 3, column 3: comma expected',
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
  const entries = Array.from({ length: 20_000 }, (_, n) => [
    `node_modules/part-${n}`,
    {
      version: `1.${n}.0`,
      integrity: `sha512-${'a'.repeat(86)}==`,
      dependencies: { [`part-${n + 1}`]: '^1.0.0' },
    },
  ]);
  const file = Buffer.from(JSON.stringify({ packages: Object.fromEntries(entries) }, null, 2));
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
