// Text that the browser cannot parse, and dates at the edges.
import { expect, test } from './fixtures.js';

const it = (page) => page.getByLabel('it', { exact: true });
const holdsBadText = (page) => it(page).evaluate((input) => input.validity.badInput);

const BAD = [
  ['number', 5, '12-'],
  ['number', null, '-'],
  ['date', null, '12'],
  ['date', new Date('2026-05-04'), '12'],
  ['time', '', '04'],
];

async function typeBadly(page, keys) {
  await it(page).clear();
  await it(page).blur();
  await it(page).pressSequentially(keys);
}

for (const way of ['register', 'useField']) {
  for (const [type, initial, keys] of BAD) {
    test(`${way}: ${keys} in a ${type} that held ${JSON.stringify(initial)} is an error until a reset`, async ({
      page,
      app,
    }) => {
      await app.mount(way, { type, initial });
      await typeBadly(page, keys);
      await expect(page.locator('output')).toBeEmpty();
      await page.keyboard.press('Enter');
      await expect(page.locator('output')).toContainText('Please enter');
      expect([await app.saved(), await holdsBadText(page)]).toEqual([[], true]);

      await app.run('reset');
      await expect(page.locator('output')).toBeEmpty();
      expect(await holdsBadText(page)).toBe(false);
      await app.press('Save');
      await expect.poll(app.saved).toEqual([{ it: initial }]);
    });
  }
}

test('the error goes with the text, though the value stays empty', async ({ page, app }) => {
  await app.mount('useField', { type: 'number', initial: null, mode: 'onChange' });
  await it(page).pressSequentially('-');
  await expect(page.locator('output')).not.toBeEmpty();
  await page.keyboard.press('Backspace');
  await expect(page.locator('output')).toBeEmpty();
  await it(page).pressSequentially('-3');
  await expect(page.locator('output')).toBeEmpty();
  expect(await app.values()).toEqual({ it: -3 });
});

for (const [command, ...args] of [['undo'], ['setValue', 'it', null]]) {
  test(`${command} clears it too`, async ({ page, app }) => {
    await app.mount('useField', { type: 'number', initial: null });
    await typeBadly(page, '1e');
    await it(page).blur();
    await expect(page.locator('output')).not.toBeEmpty();
    await app.run(command, ...args);
    await expect(page.locator('output')).toBeEmpty();
    expect(await holdsBadText(page)).toBe(false);
  });
}

test('a fractal field has the error too', async ({ page, app }) => {
  await app.mount('useLensField', { type: 'number', initial: 5 });
  await typeBadly(page, '12-');
  await expect(page.locator('output')).toContainText('Please enter');
});

test('it is noticed from before hydration', async ({ page, app }) => {
  const hydrate = await app.serve('register', { type: 'number', initial: 5 });
  await typeBadly(page, '12-');
  await hydrate();
  await app.press('Save');
  await expect(page.locator('output')).toContainText('Please enter');
  expect([await app.saved(), await holdsBadText(page)]).toEqual([[], true]);
});

test('a fifth digit in the year stays', async ({ page, app }) => {
  await app.mount('useField', { type: 'date', initial: new Date('2026-05-04') });
  await it(page).pressSequentially('020320271');
  await it(page).blur();
  await expect(it(page)).toHaveValue('20271-02-03');
  expect(await app.values()).toEqual({ it: new Date('+020271-02-03') });
});

const EDGES = {
  date: ['0001-01-01', '0099-12-31', '1850-06-01', '9999-12-31', '10000-01-01', '275760-09-12'],
  month: ['0001-01', '2028-02', '12345-11'],
  week: ['0001-W01', '2020-W53', '2025-W01', '12345-W10'],
  time: ['00:00', '23:59:59', '12:00:00.125'],
  'datetime-local': ['0002-01-01T00:00', '2026-11-01T01:30', '12345-06-07T08:09:10.5'],
};

for (const [type, texts] of Object.entries(EDGES)) {
  test(`whatever a ${type} input can hold comes back from a Date`, async ({ page, app }) => {
    for (const initial of [new Date('2026-05-31'), new Date('2026-05-31T00:00-07:00')]) {
      await app.mount('useField', { type, initial, attributes: { step: 'any' } });
      for (const text of texts) {
        await it(page).fill(text);
        await it(page).blur();
        await expect(it(page)).toHaveValue(text);
        await expect(page.locator('output')).toBeEmpty();
      }
    }
  });
}

test('a time that the clocks skip stays while it is being typed', async ({ page, app }) => {
  await app.mount('register', { type: 'time', initial: new Date('2026-03-08T12:00-07:00') });
  await it(page).fill('02:30');
  await expect(it(page)).toHaveValue('02:30');
  await it(page).blur();
  await expect(it(page)).toHaveValue('03:30');
});
