import { expect, test } from './fixtures.js';
import { inputMethod } from './input-method.js';

test.use({ pages: 'typing' });

const input = (page, name = 'note') => page.getByLabel(name, { exact: true });
const selectionOf = (page) =>
  input(page).evaluate(({ selectionStart, selectionEnd }) => [selectionStart, selectionEnd]);

for (const [name, props] of [
  ['WithUseField', {}],
  ['WithUseField', { as: 'textarea' }],
  ['WithRegister', {}],
  ['OnAStore', {}],
]) {
  test.describe(`${name} ${props.as ?? 'input'}`, () => {
    test('an answer in the middle of a composition leaves no stray letter', async ({
      page,
      app,
    }) => {
      await app.mount(name, props);
      const { compose, commit } = await inputMethod(page);
      await input(page).pressSequentially('tide ');
      await compose('s');
      await app.answer('Tide s');
      await expect.poll(app.values).toEqual({ note: 'Tide s' });
      await expect(input(page)).toHaveValue('tide s');
      await compose('し');
      await compose('しお');
      await commit('潮');
      await expect(input(page)).toHaveValue('tide 潮');
      expect(await app.values()).toEqual({ note: 'tide 潮' });
      await app.answer('Tide 潮');
      await expect(input(page)).toHaveValue('Tide 潮');
    });

    test('an answer shows once the user has left a composition', async ({ page, app }) => {
      await app.mount(name, props);
      await input(page).focus();
      await (await inputMethod(page)).compose('s');
      await app.answer('S');
      await input(page).blur();
      await expect(input(page)).toHaveValue('S');
      expect(await app.values()).toEqual({ note: 'S' });
    });

    test('the caret stays where the user types, when an answer changes the text', async ({
      page,
      app,
    }) => {
      await app.mount(name, props);
      await input(page).fill('tide');
      await page.keyboard.press('Home');
      await page.keyboard.type('lo');
      await app.answer('Lotide');
      await expect(input(page)).toHaveValue('Lotide');
      await page.keyboard.type('w ');
      await app.answer('Very low tide');
      await expect(input(page)).toHaveValue('Very low tide');
      await page.keyboard.type('neap ');
      expect(await app.values()).toEqual({ note: 'Very low neap tide' });
    });

    test('so does a selection', async ({ page, app }) => {
      await app.mount(name, props);
      await input(page).fill('  low  tide ');
      await input(page).evaluate((it) => it.setSelectionRange(2, 5));
      await app.answer('Low tide.');
      await expect(input(page)).toHaveValue('Low tide.');
      expect(await selectionOf(page)).toEqual([0, 3]);
    });
  });
}

test('in mode onBlur, an error goes when its input is filled in without the focus', async ({
  page,
  app,
}) => {
  await app.mount('Autofilled');
  await input(page, 'town').focus();
  await input(page, 'code').focus();
  await expect(page.locator('output').first()).toHaveText('Required');
  // As a browser's autofill and a password manager do it.
  await input(page, 'town').evaluate((it) => {
    Reflect.set(HTMLInputElement.prototype, 'value', 'Oban', it);
    for (const type of ['input', 'change']) it.dispatchEvent(new Event(type, { bubbles: true }));
  });
  await expect(page.locator('output').first()).toBeEmpty();
});

for (const props of [{}, { isRegistered: true }, { isConverted: true }]) {
  test(`bad text in a row that scrolls away stops the submit ${JSON.stringify(props)}`, async ({
    page,
    app,
  }) => {
    await app.mount('VirtualList', props);
    await input(page, 'kilos[0]').fill('');
    await page.keyboard.type('12-');
    await app.answer(1);
    await expect(input(page, 'kilos[1]')).toBeVisible();
    await app.press('Save');
    await expect.poll(app.saved).toEqual(['refused']);

    await app.answer(0);
    await expect(page.locator('output')).toContainText(/enter a number/i);
    await input(page, 'kilos[0]').fill('12');
    await app.press('Save');
    await expect.poll(app.saved).toEqual(['refused', { kilos: [12, 6] }]);
  });
}

test('the user may leave such a row empty, having seen it so', async ({ page, app }) => {
  await app.mount('VirtualList');
  await input(page, 'kilos[0]').fill('');
  await page.keyboard.type('-');
  await app.answer(1);
  await expect(input(page, 'kilos[1]')).toBeVisible();
  await app.answer(0);
  await input(page, 'kilos[0]').focus();
  await app.press('Save');
  await expect.poll(app.saved).toEqual([{ kilos: [null, 6] }]);
});

test('bad text in a native input stays while Activity hides it', async ({
  page,
  app,
  reactMajor,
}) => {
  test.skip(reactMajor < 19, 'It has no Activity.');
  await app.mount('Tabs');
  await input(page, 'kilos').fill('');
  await page.keyboard.type('12-');
  await app.answer('hidden');
  await expect(input(page, 'kilos')).toBeHidden();
  await app.press('Save');
  await app.answer('visible');
  await expect(input(page, 'kilos')).toBeVisible();
  expect(await input(page, 'kilos').evaluate((it) => it.validity.badInput)).toBe(true);
  await app.press('Save');
  await expect.poll(app.saved).toEqual(['refused', 'refused']);
});

test('a negative number can be typed where an empty input stands for 0', async ({ page, app }) => {
  await app.mount('ZeroWhenEmpty');
  await input(page, 'depth').selectText();
  await page.keyboard.type('-3');
  expect(await app.values()).toEqual({ depth: -3 });
  await input(page, 'depth').fill('');
  await expect(input(page, 'depth')).toHaveValue('');
  await input(page, 'depth').blur();
  await expect(input(page, 'depth')).toHaveValue('0');
});

test.describe('a row that leaves its list while the user types in it', () => {
  const [caulk, paint] = [
    { id: 1, text: 'Caulk hull' },
    { id: 2, text: 'Paint' },
  ];
  const columnsOf = (...lists) => lists.map((cards, id) => ({ id, cards }));

  test('takes the focus and the caret along to another list', async ({ page, app }) => {
    await app.mount('Board', { columns: columnsOf([caulk, paint], []) });
    await input(page, 'columns[0].cards[0].text').press('End');
    for (let left = 'hull'.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('th');
    await app.answer(columnsOf([paint], [caulk]));
    await expect(input(page, 'columns[1].cards[0].text')).toBeFocused();
    await page.keyboard.type('e ');
    const typed = { ...caulk, text: 'Caulk the hull' };
    expect(await app.values()).toEqual({ columns: columnsOf([paint], [typed]) });
  });

  for (const [name, row, other] of [
    ['another row with its id', caulk, { ...caulk, text: 'Other' }],
    ['the next row, if it has no id', { text: 'Caulk' }, paint],
  ]) {
    test(`does not hand the focus to ${name}`, async ({ page, app }) => {
      await app.mount('Board', { columns: columnsOf([row, paint], [other]) });
      await input(page, 'columns[0].cards[0].text').focus();
      await app.run('setValue', 'columns[0].cards', [paint]);
      await expect(page.getByRole('textbox')).toHaveCount(2);
      await expect(page.locator('input:focus')).toHaveCount(0);
    });
  }
});

for (const [type, it, spoil, mend] of [
  ['number', 300, ['End', 'e'], ['Backspace']],
  ['date', new Date('2026-05-04'), ['Backspace'], ['0', '5']],
  ['time', '04:30', ['Backspace'], ['0', '4']],
]) {
  test.describe(`text that a ${type} input cannot parse`, () => {
    async function press(page, keys) {
      for (const key of keys) await input(page, 'it').press(key);
    }
    const isBad = (page) => input(page, 'it').evaluate(({ validity }) => validity.badInput);

    for (const name of ['ParsedOnAStore', 'ParsedWhenEmpty']) {
      test(`leaves the value as it was, in ${name}`, async ({ page, app }) => {
        await app.mount(name, { type, it });
        await press(page, spoil);
        await input(page, 'it').blur();
        await expect(page.locator('output')).not.toBeEmpty();
        expect([await app.values(), await isBad(page)]).toEqual([{ it }, true]);
        await press(page, type === 'number' ? ['End', ...mend] : mend);
        await expect(page.locator('output')).toBeEmpty();
        await expect(input(page, 'it')).not.toHaveValue('');
        expect([await app.values(), await isBad(page)]).toEqual([{ it }, false]);
      });
    }

    test('is no deletion in a draft, until the input is really empty', async ({ page, app }) => {
      await app.mount('ParsedWithADraft', { type, it });
      const editedPaths = async () =>
        Object.values(JSON.parse((await app.answer()) ?? '{}').value ?? {}).flatMap(({ edits }) =>
          edits.map(({ path }) => path),
        );
      await input(page).fill('Chipped');
      await press(page, spoil);
      await expect.poll(editedPaths).toEqual(['/note']);
      await input(page, 'it').clear();
      await input(page, 'it').blur();
      await expect.poll(editedPaths).toEqual(['/it', '/note']);
    });
  });
}
