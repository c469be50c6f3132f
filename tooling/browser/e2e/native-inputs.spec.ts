// Every type of native input, through every way in.
import { expect, test } from './fixtures.js';

const it = (page) => page.getByLabel('it', { exact: true });

const typed = (keys, shown = keys) => ({
  async edit(page) {
    await it(page).clear();
    await it(page).blur();
    await it(page).pressSequentially(keys);
  },
  shown,
});
const filled = (shown) => ({ edit: (page) => it(page).fill(shown), shown });
const clicked = (label, shown) => ({
  edit: (page) => page.getByLabel(label, { exact: true }).click(),
  shown,
});
const selected = (options) => ({
  edit: (page) => it(page).selectOption(options),
  shown: String(options),
});
const chosen = (...names) => ({
  edit: (page) =>
    it(page).setInputFiles(
      names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from('x') })),
    ),
  shown: String(names),
});

const multiple = { multiple: true };

// Times are local to Los Angeles.
const INPUTS = {
  text: { initial: 'Fir', before: 'Fir', ...typed('Yew'), value: 'Yew' },
  email: { initial: '', before: '', ...typed('a@b.test'), value: 'a@b.test' },
  password: { initial: '', before: '', ...typed('p w'), value: 'p w' },
  search: { initial: 'Fir', before: 'Fir', ...typed('Yew'), value: 'Yew' },
  tel: { initial: null, before: '', ...typed('007'), value: '007' },
  url: { initial: '', before: '', ...typed('a:b'), value: 'a:b' },
  color: { initial: '#112233', before: '#112233', ...filled('#aabbcc'), value: '#aabbcc' },
  textarea: { initial: 'Fir', before: 'Fir', ...typed('A\nB'), value: 'A\nB' },
  number: { initial: 5, before: '5', ...typed('-1.05'), value: -1.05 },
  range: { initial: 5, before: '5', ...filled('70'), value: 70 },
  'date as text': {
    type: 'date',
    initial: '',
    before: '',
    ...typed('02032027', '2027-02-03'),
    value: '2027-02-03',
  },
  date: {
    initial: new Date('2026-05-04'),
    before: '2026-05-04',
    ...typed('02032027', '2027-02-03'),
    value: new Date('2027-02-03'),
  },
  month: {
    initial: new Date('2026-05-31'),
    before: '2026-05',
    ...filled('2027-02'),
    value: new Date('2027-02-28'),
  },
  week: {
    initial: new Date('2027-01-01'),
    before: '2026-W53',
    ...filled('2027-W02'),
    value: new Date('2027-01-15'),
  },
  time: {
    initial: new Date('2026-05-04T09:30:15-07:00'),
    before: '09:30',
    ...typed('0445P', '16:45'),
    value: new Date('2026-05-04T16:45:15-07:00'),
  },
  'datetime-local': {
    attributes: { step: 1 },
    initial: new Date('2026-05-04T09:30:15-07:00'),
    before: '2026-05-04T09:30:15',
    ...filled('2026-12-24T18:00:05'),
    value: new Date('2026-12-24T18:00:05-08:00'),
  },
  checkbox: { initial: true, before: 'true', ...clicked('it', ''), value: false },
  checkboxes: {
    initial: ['ash'],
    before: 'ash',
    ...clicked('oak', 'ash,oak'),
    value: ['ash', 'oak'],
  },
  'checkboxes on null': {
    type: 'checkboxes',
    initial: null,
    before: '',
    ...clicked('ash', 'ash'),
    value: ['ash'],
  },
  radio: { initial: 'ash', before: 'ash', ...clicked('oak', 'oak'), value: 'oak' },
  select: { initial: 'elm', before: 'elm', ...selected('ash'), value: 'ash' },
  'select multiple': {
    type: 'select',
    attributes: multiple,
    initial: ['elm'],
    before: 'elm',
    ...selected(['ash', 'oak']),
    value: ['ash', 'oak'],
  },
  file: { initial: null, before: '', ...chosen('a.txt'), value: 'file a.txt' },
  files: {
    type: 'file',
    attributes: multiple,
    initial: [],
    before: '',
    ...chosen('a.txt', 'b.txt'),
    value: ['file a.txt', 'file b.txt'],
  },
};

/** What the form would post without any script of ours. */
const posted = (page) =>
  page
    .locator('form')
    .evaluate((form) =>
      String(new FormData(form).getAll('it').map((entry) => entry.name ?? entry)),
    );

for (const way of ['register', 'useField', 'useLensField']) {
  for (const [name, { edit, shown, before, value, ...rest }] of Object.entries(INPUTS)) {
    const props = { type: name, ...rest };
    async function expectState(page, app, held, text) {
      await expect.poll(app.values).toEqual({ it: held });
      await expect.poll(() => posted(page)).toBe(text);
    }

    test(`${way}, ${name}: an edit before hydration, a reset, and an edit after`, async ({
      page,
      app,
    }) => {
      const hydrate = await app.serve(way, props);
      await edit(page);
      await hydrate();
      await expectState(page, app, value, shown);

      await app.press('Reset');
      await expectState(page, app, props.initial, before);
      await edit(page);
      await app.press('Save');
      await expect.poll(app.saved).toEqual([{ it: value }]);
      await expectState(page, app, value, shown);
    });

    test(`${way}, ${name}: hydration alone changes nothing, and an action loses nothing`, async ({
      page,
      app,
    }) => {
      // A fractal form has no submit of its own to refuse.
      const refuses = way !== 'useLensField';
      await app
        .serve(way, { ...props, asAction: true, refuses, resets: refuses })
        .then((hydrate) => hydrate());
      await expectState(page, app, props.initial, before);

      await edit(page);
      await page.locator('form').evaluate((form) => {
        globalThis.wasReset = new Promise((resolve) => addEventListener('reset', resolve, true));
        form.requestSubmit();
        return globalThis.wasReset;
      });
      await expectState(page, app, value, shown);
      await expect(page.locator('output')).toHaveText(refuses ? 'Refused' : '');
    });
  }
}

test('a default that the browser alters is no edit', async ({ app }) => {
  for (const [type, initial] of [
    ['range', null],
    ['color', ''],
    ['select', 'gone'],
    ['text', 'a\nb'],
    ['textarea', 'a\r\nb'],
  ]) {
    await app.serve('register', { type, initial }).then((hydrate) => hydrate());
    expect(await app.values()).toEqual({ it: initial });
  }
});
