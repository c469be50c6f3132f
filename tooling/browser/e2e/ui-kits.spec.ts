import { expect, test } from './fixtures.js';

test.use({ pages: 'kits' });

const it = (page) => page.getByLabel('it', { exact: true }).first();
const role = (page, kind, name?) => page.getByRole(kind, { name, exact: true }).first();

const typed = (keys) => (page) => it(page).pressSequentially(keys);
async function pickElm(page) {
  await role(page, 'combobox').click();
  await role(page, 'option', 'elm').click();
  await expect(page.getByRole('listbox')).toHaveCount(0);
}
const combobox = (page) => role(page, 'combobox');

const KITS = {
  muiText: { initial: '', edit: typed('Yew'), value: 'Yew', isTyped: true },
  muiLines: { initial: '', edit: typed('A\nB'), value: 'A\nB', isTyped: true },
  muiNumber: { initial: null, edit: typed('-1.05'), value: -1.05, isTyped: true },
  muiTime: {
    initial: new Date('2026-05-04T09:30-07:00'),
    edit: typed('06'),
    value: new Date('2026-06-04T09:30-07:00'),
  },
  muiSelect: { initial: '', edit: pickElm, value: 'elm', focused: combobox },
  muiCheckbox: { initial: false, edit: (page) => it(page).click(), value: true },
  muiMask: { initial: '', edit: typed('555012'), value: '555012', isTyped: true },
  radixCheckbox: { initial: false, edit: (page) => it(page).click(), value: true },
  radixRadios: {
    initial: '',
    edit: (page) => role(page, 'radio', 'elm').click(),
    value: 'elm',
    focused: (page) => role(page, 'radio', 'ash'),
  },
  radixSelect: { initial: '', edit: pickElm, value: 'elm' },
  reactSelect: {
    initial: [],
    edit: pickElm,
    value: [{ label: 'elm', value: 'elm', target: { value: 'elm' } }],
    focused: combobox,
  },
  numberFormat: { initial: null, edit: typed('1234.50'), value: 1234.5, isTyped: true },
};

for (const [kit, { initial, edit, value, focused = it, isTyped }] of Object.entries(KITS)) {
  const held = (app) => expect.poll(async () => (await app.values()).it);

  for (const name of kit.startsWith('mui') ? ['Kit', 'RegisteredKit'] : ['Kit']) {
    test(`${name}, ${kit}: takes the focus for its error, an edit, and one undo`, async ({
      page,
      app,
    }) => {
      await app.mount(name, { kit, initial, refuses: true });
      await app.press('Save');
      await expect(focused(page)).toBeFocused();
      await edit(page);
      await held(app).toEqual(value);
      await app.run('undo');
      await held(app).toEqual(initial);
    });
  }

  for (const refuses of [true, false]) {
    test(`${kit}: keeps its value after an action that is ${refuses ? 'refused' : 'accepted'}`, async ({
      page,
      app,
    }) => {
      await app.mount('Kit', { kit, initial, refuses, asAction: true });
      await edit(page);
      await page.locator('form').evaluate((form) => {
        const wasReset = new Promise((resolve) =>
          addEventListener('reset', () => setTimeout(resolve), true),
        );
        form.requestSubmit();
        return wasReset;
      });
      expect((await app.values()).it).toEqual(value);
      await expect(page.locator('output')).toHaveText(refuses ? 'Refused' : '');
    });
  }

  if (isTyped) {
    test(`${kit}: keeps what was typed before hydration`, async ({ page, app }) => {
      const hydrate = await app.serve('Kit', { kit, initial });
      await edit(page);
      await hydrate();
      await held(app).toEqual(value);
    });
  }
}

test('text that the browser cannot parse is an error inside a wrapper too', async ({
  page,
  app,
}) => {
  await app.mount('Kit', { kit: 'muiNumber', initial: null });
  await it(page).pressSequentially('12-');
  await app.press('Save');
  await expect(page.locator('output')).toContainText('Please enter');
  expect(await app.saved()).toEqual([]);
});
