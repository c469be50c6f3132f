import { expect, panel, test } from './fixtures.js';
import { button, drop, editor, paste, pick, tagged } from './playground-page.js';

const FERRIES = Buffer.from('{"ferry": {"name": "Puffin", "seats": 80}, "pier": {"no": 4}}');
const node = (page, name, tree = 'Data') => panel(page, tree).getByRole('treeitem', { name });

test.beforeEach(async ({ page }) => {
  await page.goto('#/playground');
  await expect(tagged(page, 'Data', 'focus')).toHaveText(['open']);
});

test("a click on a value of one's own file shows its optic and its result", async ({ page }) => {
  await pick(page, FERRIES);
  await expect(panel(page, 'Code').getByRole('alert')).toContainText('is for the sample data');
  await node(page, 'seats').dblclick();
  await expect(editor(page, 'Code')).toHaveText(`optic<Data>().focus('ferry.seats')`);
  await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['80']);

  // The tree has stayed as it was, though nothing in `pier` has the focus.
  await node(page, 'no 4').click();
  await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['4']);
  await expect(button(page, 'Bring my work back')).toHaveCount(0);
});

test("one's own code that fails on a new file gives way to a click, and can be had back", async ({
  page,
}) => {
  await paste(page, 'Code', 'data.climate.celsius');
  await pick(page, FERRIES);
  await expect(panel(page, 'Code').getByRole('alert')).toContainText('TypeError');
  await node(page, 'seats').click();
  await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['80']);
  await button(page, 'Bring my work back').click();
  await expect(editor(page, 'Code')).toHaveText('data.climate.celsius');
  await expect(editor(page, 'JSON')).toContainText('Puffin');
});

test('on a phone, a click on a value leaves its optic and its result in view', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await pick(page, FERRIES);
  await node(page, 'seats').click();
  await expect(node(page, '0 80', 'Result')).toBeInViewport();
  await expect(panel(page, 'Data').getByText(`focus('ferry.seats')`)).toBeInViewport();
});

test('a message does not cover the line that is being typed', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await editor(page, 'JSON').press('ControlOrMeta+End');
  await page.keyboard.type('oops');
  const message = panel(page, 'JSON').getByRole('alert');
  await expect(message).toBeInViewport();
  await page.keyboard.type('!');
  await expect(message).toContainText('oops!');
  const line = await editor(page, 'JSON').locator('.cm-line').last().boundingBox();
  expect(line.y + line.height / 2).toBeLessThan((await message.boundingBox()).y);
});

for (const [width, height] of [
  [1280, 800],
  [390, 700],
]) {
  test(`what is wrong with a file is in view at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const [name, content, message] of [
      ['tides.csv', 'port,metres\nOban,4', 'tides.csv is not JSON. Line 1, column 1: port has'],
      ['page.html', '<!doctype html>', 'page.html is not JSON.'],
      ['photo.png', [0x89, 0x50, 0x4e, 0x47, 0x1a, 0], 'photo.png is not JSON, or any other'],
      ['twice.json', '{"a": 1, "a": 2}', 'The key "a" is repeated'],
    ]) {
      await page.evaluate(() => scrollTo(0, 0));
      await drop(page, name, content);
      await expect(panel(page, 'JSON').getByText(message)).toBeInViewport({ ratio: 0.95 });
    }
  });
}

test('a rounded number and a repeated key are named', async ({ page }) => {
  await paste(page, 'JSON', '{"sum": 12345678901234.56789,\n"id": 1,\n"id": 2}');
  await expect(panel(page, 'JSON').getByRole('status')).toHaveText(
    'Line 1: JavaScript reads 12345678901234.56789 as 12345678901234.568. ' +
      'Line 3: The key "id" is repeated, and only its last value is kept.',
  );
});

test('both trees keep their folds when the code or the data changes', async ({ page }) => {
  for (const tree of ['Data', 'Result']) {
    await button(panel(page, tree), 'Open job').click();
    await button(panel(page, tree), 'Open parts').click();
    await button(panel(page, tree), 'Close climate').click();
    await expect(node(page, 'climate', tree)).toHaveAttribute('aria-expanded', 'false');
  }
  await button(page, 'Convert').click();
  await editor(page, 'JSON').getByText('Hillside').dblclick();
  await page.keyboard.type('Zzz');
  for (const tree of ['Data', 'Result']) {
    await expect(node(page, /^name .*Zzz/, tree)).toBeVisible();
    await expect(node(page, 'parts', tree)).toHaveAttribute('aria-expanded', 'true');
    await expect(node(page, 'climate', tree)).toHaveAttribute('aria-expanded', 'false');
  }
});
