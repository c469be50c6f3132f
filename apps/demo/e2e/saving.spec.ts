import AxeBuilder from '@axe-core/playwright';
import { expect, panel, test } from './fixtures.js';

function editorOf(page, name) {
  const editor = panel(page, `Editor ${name}`);
  const day = (title) => editor.getByRole('group', { name: title });
  return {
    editor,
    day,
    title: editor.getByLabel('Title'),
    offline: editor.getByRole('switch'),
    press: (label) => editor.getByRole('button', { name: label }).first().click(),
    expectStatus: (text) => expect(editor.getByRole('status')).toHaveText(text),
    expectStops: (title, texts) =>
      expect
        .poll(() =>
          day(title)
            .getByRole('textbox')
            .evaluateAll((all) => all.map(({ value }) => value)),
        )
        .toEqual(texts),
  };
}

async function open(page) {
  await page.goto('#/saving');
  await page.getByRole('slider').fill('0');
  return [editorOf(page, 'A'), editorOf(page, 'B')];
}

test('a conflict shows both versions, and the choice reaches the other editor', async ({
  page,
}) => {
  const [a, b] = await open(page);
  for (const choice of ['Keep mine', 'Take theirs']) {
    await page.getByRole('button', { name: 'Make a conflict' }).click();
    const [theirs, mine] = [await a.title.inputValue(), await b.title.inputValue()];
    await b.expectStatus('Conflict');
    await expect(b.editor).toContainText(`Keep mine ${mine}Take theirs ${theirs}`);
    expect((await new AxeBuilder({ page }).include('.editors').analyze()).violations).toEqual([]);
    await b.press(choice);
    for (const { title, expectStatus } of [a, b]) {
      await expect(title).toHaveValue(choice === 'Keep mine' ? mine : theirs);
      await expectStatus('Saved');
    }
  }
});

test('an edit made offline survives a reload, and follows a stop that the other has moved', async ({
  page,
}) => {
  const [a, b] = await open(page);
  await a.offline.check();
  await a.day('Saturday').getByLabel('Stop 1').fill('<b>Early</b> ferry');
  await a.expectStatus('Failed, will retry');
  await b.press('Move to Sunday');
  await expect(panel(page, 'On the server')).toContainText('Seal colony · Morning ferry');
  await page.reload();
  await expect(a.editor).toContainText('Your unsaved edits were restored');
  await a.offline.uncheck();
  for (const { expectStops } of [a, b])
    await expectStops('Sunday', ['Seal colony', '<b>Early</b> ferry']);
  await expect(a.editor).not.toContainText('restored');
});

test("a double click removes one stop, and undo leaves the other's edit", async ({ page }) => {
  const [a, b] = await open(page);
  await a.editor.getByRole('button', { name: 'Remove' }).first().dblclick();
  await b.expectStops('Saturday', ['Lighthouse walk']);
  await b.title.fill('Ours');
  await expect(a.title).toHaveValue('Ours');
  await a.press('Undo');
  await b.expectStops('Saturday', ['Morning ferry', 'Lighthouse walk']);
  await expect(a.title).toHaveValue('Ours');
});

test('a stop whose save gets no answer is there once, until all starts over', async ({ page }) => {
  const [a, b] = await open(page);
  await page.getByRole('combobox').selectOption('answers');
  await a.press('Add a stop');
  await page.keyboard.type('Picnic');
  for (const { expectStops } of [a, b])
    await expectStops('Saturday', ['Morning ferry', 'Lighthouse walk', 'Picnic']);
  await a.expectStatus('Saved');
  await a.offline.check();
  await a.title.fill('Unsaved');
  await page.getByRole('button', { name: 'Start over' }).click();
  await a.expectStops('Saturday', ['Morning ferry', 'Lighthouse walk']);
  await expect(a.title).toHaveValue('A weekend on the islands');

  await b.title.fill('Later');
  await expect(a.title).toHaveValue('Later');
  await page.reload();
  await page.getByRole('button', { name: 'Bring my earlier trip back' }).click();
  for (const { title, expectStops } of [a, b]) {
    await expect(title).toHaveValue('Unsaved');
    await expectStops('Saturday', ['Morning ferry', 'Lighthouse walk', 'Picnic']);
  }
});
