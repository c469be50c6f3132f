import { expect, test } from './fixtures.js';

test.use({ pages: 'stories' });

const input = (page, name) => page.getByLabel(name, { exact: true });

test.describe('a slow action', () => {
  async function submit({ page, app }, props?) {
    await app.mount('SlowAction', props);
    await input(page, 'note').fill('Low tide');
    await input(page, 'stranger').fill('Not ours');
    await app.press('Save');
    await expect.poll(app.saved).toHaveLength(1);
  }
  const texts = (page) => page.locator('input').evaluateAll((all) => all.map(({ value }) => value));
  async function finish({ page, app }, errors?) {
    await expect(page.locator('output')).toHaveText('Pending');
    await app.answer(errors);
    await expect(page.locator('output')).toHaveText('Idle');
  }

  test('is pending until it ends, and then resets the form', async ({ page, app }) => {
    await submit({ page, app });
    await finish({ page, app });
    expect(await texts(page)).toEqual(['', '']);
  });

  test('that the server refuses keeps text and errors, until the reset button', async ({
    page,
    app,
  }) => {
    await submit({ page, app });
    await finish({ page, app }, { note: 'Too late' });
    await expect(page.getByRole('alert')).toHaveText('Too late');
    expect(await texts(page)).toEqual(['Low tide', 'Not ours']);
    await app.press('Reset');
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await texts(page)).toEqual(['', '']);
  });

  test("is not mistaken for another form's reset button", async ({ page, app }) => {
    await submit({ page, app });
    await page.evaluate(() => {
      const dialog = document.body.appendChild(document.createElement('form'));
      const cancel = dialog.appendChild(
        Object.assign(document.createElement('button'), { type: 'reset' }),
      );
      cancel.onclick = () => dialog.remove();
      cancel.click();
    });
    await finish({ page, app }, { note: 'Too late' });
    expect(await texts(page)).toEqual(['Low tide', 'Not ours']);
  });

  test('leaves a script free to reset afterwards', async ({ page, app }) => {
    await submit({ page, app });
    await finish({ page, app }, { note: 'Too late' });
    await page.locator('form').evaluate((form) => form.reset());
    await expect.poll(app.values).toEqual({ note: '' });
  });

  test('keeps what is typed meanwhile', async ({ page, app }) => {
    await submit({ page, app });
    await input(page, 'note').fill('Low tide at six');
    await finish({ page, app });
    expect(await texts(page)).toEqual(['Low tide at six', 'Not ours']);
  });

  test('lets the reset button work meanwhile', async ({ page, app }) => {
    await submit({ page, app });
    await input(page, 'note').fill('Low tide at six');
    await app.press('Reset');
    await expect.poll(() => texts(page)).toEqual(['', '']);
  });

  test('that React is not told to wait for keeps its text', async ({ page, app }) => {
    await submit({ page, app }, { wraps: true });
    await expect(page.locator('output')).toHaveText('Idle');
    await app.answer({ note: 'Too late' });
    await expect(page.getByRole('alert')).toHaveText('Too late');
    expect(await texts(page)).toEqual(['Low tide', 'Not ours']);
  });
});

test('each run of an action posts the file that the form holds', async ({ page, app }) => {
  await app.mount('PostingAction');
  await input(page, 'map').setInputFiles({
    name: 'bay.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('x'),
  });
  for (const button of ['Save', 'Save']) {
    await input(page, 'stranger').fill('x');
    await app.press(button);
    await expect(input(page, 'stranger')).toHaveValue('');
  }
  // With no `onReset`, the form keeps its values.
  await app.press('Reset');
  await app.press('Save');
  await expect
    .poll(async () => (await app.saved()).map(({ map }) => map))
    .toEqual(Array(3).fill('file bay.txt'));
  expect(await app.values()).toMatchObject({ map: 'file bay.txt' });
});

for (const [lock, asAction] of [
  ['isSubmitting', false],
  ['a pending action', true],
]) {
  for (const isSlow of [false, true]) {
    test(`focus waits for inputs that ${lock} disables, after a ${isSlow ? 'slow' : 'quick'} refusal`, async ({
      page,
      app,
    }) => {
      await app.mount('Locked', { asAction, isSlow });
      for (let round = 0; round < 2; round++) {
        await app.press('Save');
        if (isSlow) {
          await expect(input(page, 'first')).toBeDisabled();
          await app.answer();
        }
        await expect(input(page, 'first')).toBeEnabled();
        await expect(input(page, 'first')).toBeFocused();
      }
      // The user moves on, and is left there.
      await page.keyboard.press('Tab');
      await page.keyboard.type('Kept');
      await expect(input(page, 'second')).toHaveValue('Kept');
    });
  }
}

for (const name of ['StoreRows', 'RegisteredRows']) {
  test(`${name}: a save in the middle of typing keeps the row`, async ({ page, app }) => {
    await app.mount(name, { rows: [{ id: 7, rev: 1, name: '', kg: 0 }] });
    await input(page, 'rows[0].name').pressSequentially('Ro');
    await app.run('reset', {
      rows: [
        { id: 3, rev: 1, name: 'Net', kg: 0 },
        { id: 7, rev: 2, name: 'Ro', kg: 0 },
      ],
    });
    await page.keyboard.type('pe');
    await expect(input(page, 'rows[1].name')).toBeFocused();
    expect((await app.values()).rows.map((row) => row.name)).toEqual(['Net', 'Rope']);
  });
}

test('a save keeps a new row that it gives an id, and a half-typed number', async ({
  page,
  app,
}) => {
  await app.mount('StoreRows', { rows: [{ name: '', kg: null }] });
  await input(page, 'rows[0].kg').pressSequentially('1.');
  await app.run('reset', { rows: [{ id: 9, name: '', kg: 1 }] });
  await page.keyboard.type('5');
  expect(await app.values()).toEqual({ rows: [{ id: 9, name: '', kg: 1.5 }] });
});

test('a part that hydrates later keeps what is typed until then', async ({ page, app }) => {
  await app.serve('LatePart').then((hydrate) => hydrate());
  await input(page, 'title').fill('New title');
  await input(page, 'body').fill('New body');
  await app.answer();
  await expect.poll(app.values).toEqual({ title: 'New title', body: 'New body' });
  await expect(input(page, 'body')).toHaveValue('New body');
});

test("early text goes through the user's handler and the converter, and the caret stays", async ({
  page,
  app,
}) => {
  const hydrate = await app.serve('Restless');
  await input(page, 'code').fill('ab');
  await input(page, 'kg').fill('1,000.50');
  await page.keyboard.press('Home');
  await hydrate();
  await expect.poll(app.values).toEqual({ code: 'AB', kg: 1000.5 });
  await page.keyboard.type('2');
  await expect(input(page, 'kg')).toHaveValue('21,000.50');
});
