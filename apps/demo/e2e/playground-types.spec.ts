import AxeBuilder from '@axe-core/playwright';
import { expect, panel, test } from './fixtures.js';
import { editor, lockfile, paste, pick, tagged } from './playground-page.js';

const COMPILER = /\/assets\/type-checker-.*\.js$/;
const verdict = (page) => panel(page, 'Code').getByRole('status');
const offers = (page) => page.getByRole('option');

async function openTyped(page) {
  test.slow();
  await page.goto('#/playground');
  await expect(verdict(page)).toContainText('No type errors', { timeout: 90_000 });
}

async function accept(page, name) {
  await offers(page).filter({ hasText: name }).first().click();
}

test('a path is completed step by step, from the JSON', async ({ page }) => {
  await openTyped(page);
  await editor(page, 'Code').press('ControlOrMeta+a');
  await page.keyboard.type("optic<Data>().focus('");
  await expect(offers(page)).toHaveText(['name', 'climate', 'alarm', 'beds', 'job']);
  await page.keyboard.type('cli');
  await expect(offers(page)).toHaveText(['climate']);
  await accept(page, 'climate');
  await page.keyboard.type('.');
  await expect(offers(page)).toHaveText(['climate.celsius', 'climate.vents']);
  await accept(page, 'celsius');
  await expect(editor(page, 'Code')).toHaveText("optic<Data>().focus('climate.celsius')");
});

test('keys that are no identifiers are completed, in a path and in brackets', async ({ page }) => {
  await openTyped(page);
  await paste(page, 'JSON', '{"a": {"x-ray": 1, "x-axis": 2, "x.y": 3, "größe 1": 4}}');
  await expect(verdict(page)).toContainText(`of type '"a"'`);
  const sortedOffers = async () => (await offers(page).allTextContents()).sort();
  for (const [start, whole] of [
    [`optic<Data>().focus('a["`, `optic<Data>().focus('a["x-axis"]')`],
    ['data.a["', 'data.a["x-axis"]'],
  ]) {
    await editor(page, 'Code').press('ControlOrMeta+a');
    await page.keyboard.type(start);
    await expect.poll(sortedOffers).toEqual(['größe 1', 'x-axis', 'x-ray', 'x.y']);
    await page.keyboard.type('x-');
    await expect.poll(sortedOffers).toEqual(['x-axis', 'x-ray']);
    await accept(page, 'x-axis');
    await expect(editor(page, 'Code')).toHaveText(whole);
    await expect(panel(page, 'Result').locator('.tree-scalar')).toHaveText(['2']);
  }
});

test('the examples of edit and merge run, and their imports are completed', async ({ page }) => {
  await openTyped(page);
  await page.getByRole('button', { name: 'Many edits' }).click();
  await expect(panel(page, 'Result')).toContainText('celsius 28');
  await page.getByRole('button', { name: 'Merge' }).click();
  await expect(panel(page, 'Result')).toContainText('celsius 19');
  await expect(panel(page, 'Result')).toContainText('Fern house');
  await editor(page, 'Code').press('ControlOrMeta+End');
  await page.keyboard.type(' conflicts[0].');
  await expect(offers(page)).toHaveText(['base', 'mine', 'path', 'theirs']);
});

test('type errors are underlined, follow the data, and stand beside an error of the run', async ({
  page,
}) => {
  await openTyped(page);
  await paste(page, 'Code', `optic<Data>().prop('name').set(7, data)`);
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('7');
  await expect(verdict(page)).toContainText(`1 type error. Line 1: Argument of type 'number'`);
  await expect(tagged(page, 'Result', 'new')).toHaveText(['name']);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await paste(page, 'JSON', '{"name": 1}');
  await expect(verdict(page)).toContainText('No type errors');
  await expect(page.locator('.cm-lintRange')).toHaveCount(0);

  await paste(page, 'Code', `const n: string = 1;\nJSON.parse('');`);
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('n');
  await expect(page.locator('.cm-lintRange-error')).toHaveText("JSON.parse('');");
});

test('the mouse and F1 show a type, with a comment as text', async ({ page }) => {
  await openTyped(page);
  // The last line starts with the lens's name.
  await editor(page, 'Code')
    .getByText('open.set')
    .hover({ position: { x: 18, y: 8 } });
  const tooltip = page.locator('.cm-lsp-hover-tooltip');
  await expect(tooltip).toContainText('const open: Optic<LensKind, Data, boolean');

  await paste(page, 'Code', '/** <img src=x> *a* */\nconst tide = data.climate;\ntide');
  const ways = [
    () =>
      editor(page, 'Code')
        .locator('.cm-line')
        .last()
        .hover({ position: { x: 18, y: 8 } }),
    () => page.keyboard.press('F1'),
  ];
  for (const ask of ways) {
    await page.mouse.move(0, 0);
    await expect(tooltip).toHaveCount(0);
    await ask();
    await expect(tooltip).toContainText('celsius: number');
    await expect(tooltip).toContainText('<img src=x> *a*');
    await expect(tooltip.locator('img, em')).toHaveCount(0);
  }
  await page.keyboard.press('Escape');
  await expect(tooltip).toHaveCount(0);
});

test('a lockfile of several megabytes gets a type', async ({ page }) => {
  await openTyped(page);
  await pick(page, lockfile());
  await expect(verdict(page)).toContainText(`of type '"packages"'`, { timeout: 60_000 });
  await editor(page, 'Code').press('ControlOrMeta+a');
  await page.keyboard.type("optic<Data>().focus('packages[*].");
  await expect(offers(page)).toHaveText(
    ['version', 'integrity', 'dependencies'].map((key) => `packages[*].${key}`),
  );
});

test('code runs and is checked with the network off', async ({ page, context }) => {
  await openTyped(page);
  await context.setOffline(true);
  await paste(page, 'Code', 'const heat: string = data.climate.celsius + 1; heat');
  await expect(panel(page, 'Result')).toContainText('result 22');
  await expect(verdict(page)).toContainText('1 type error');
});

test('code runs while the compiler has not arrived', async ({ page }) => {
  const asked = page.waitForRequest(COMPILER);
  await page.route(COMPILER, () => {});
  await page.goto('#/playground');
  await asked;
  await page.getByRole('button', { name: 'Find by id' }).click();
  await expect(tagged(page, 'Result', 'new')).toHaveText(['cm']);
  await expect(verdict(page)).toContainText('Loading the compiler');
});

test('a compiler that fails to start is reported, and can be tried again', async ({ page }) => {
  test.slow();
  await page.addInitScript(() => {
    // The second worker is the compiler's.
    let started = 0;
    globalThis.Worker = new Proxy(Worker, {
      construct(target, args) {
        if (++started === 2) throw new Error('no memory');
        return new target(...args);
      },
    });
  });
  await page.goto('#/playground');
  await expect(verdict(page)).toContainText('Types are off: no memory');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(verdict(page)).toContainText('No type errors', { timeout: 90_000 });
});
