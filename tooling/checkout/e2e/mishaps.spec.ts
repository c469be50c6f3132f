// A bad network, double clicks, Back, a reload and a second tab.
import { expect } from '@playwright/test';
import { ORDER, test } from './shopper.js';

const CARD = '1111 2222 3333 4444';
const isPost = (request) => request.method() === 'POST';
const storedIn = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

test.beforeEach(async ({ page, shopper }) => {
  await page.goto('/');
  await shopper.hydrated();
});

test.describe('an order that does not get through', () => {
  test.use({
    expectedError: /Failed to (load|fetch)|NetworkError|Bad Gateway|unexpected response/,
  });

  const onPost = (answer) => async (page) => {
    const handle = (route) => (isPost(route.request()) ? answer(route) : route.fallback());
    await page.route('**/*', handle);
    return () => page.unroute('**/*', handle);
  };
  const TROUBLES = {
    async offline(page) {
      await page.context().setOffline(true);
      return () => page.context().setOffline(false);
    },
    'a 502': onPost((route) =>
      route.fulfill({ status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' }),
    ),
    'the page of a captive portal': onPost((route) =>
      route.fulfill({ contentType: 'text/html', body: '<h1>Sign in</h1>' }),
    ),
    'a connection that breaks': onPost((route) => route.abort('connectionreset')),
  };

  for (const [name, begin] of Object.entries(TROUBLES))
    test(`${name} gives a message, and another try`, async ({ page, shopper }) => {
      const message = page.getByRole('alert').filter({ hasText: 'The shop did not answer' });
      await shopper.goToPayment();
      await shopper.fillPayment();
      const end = await begin(page);
      await shopper.press('Place the order');
      await expect(message).toBeInViewport();
      await expect(shopper.button('Place the order')).toBeFocused();

      await page.goBack();
      await expect(shopper.field('Quantity 1')).toHaveValue('12');
      await shopper.press('Next');
      await end();
      await shopper.press('Place the order');
      expect(await shopper.received()).toEqual(ORDER);
    });

  test('it is still there after a reload', async ({ page, shopper }) => {
    await shopper.goToPayment();
    await shopper.fillPayment();
    const end = await TROUBLES['a 502'](page);
    await shopper.press('Place the order');
    await expect(page.getByText('The shop did not answer')).toBeVisible();
    await end();
    await page.reload();
    await expect(shopper.field('Company')).toHaveValue(ORDER.payment.company);
    await shopper.press('Place the order');
    expect(await shopper.received()).toEqual(ORDER);
  });
});

test.describe('a double click', () => {
  test('on Next takes one step, and orders nothing', async ({ page, shopper }) => {
    const posts = [];
    page.on('request', (request) => isPost(request) && posts.push(request));
    await shopper.goToPayment();
    await shopper.fillPayment();
    await shopper.button('Back').dblclick();
    await expect(shopper.step).toHaveText('2. Basket');
    await shopper.press('Back');

    // Wherever the layout puts the next button, the second click lands on it.
    for (const [title, next] of [
      ['2. Basket', 'Next'],
      ['3. Payment', 'Place the order'],
    ]) {
      await shopper.press('Next');
      await expect(shopper.step).toHaveText(title);
      await shopper.button(next).hover();
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
      await expect(shopper.step).toHaveText(title);
    }
    await shopper.button('Place the order').dblclick();
    expect(await shopper.received()).toEqual(ORDER);
    expect(posts).toHaveLength(1);
    expect(posts[0].postData()).toContain('Example AS');
  });

  test('on Remove takes one line', async ({ page, shopper }) => {
    await page.goto('/#basket');
    await shopper.button('Remove line 1').dblclick();
    await expect(page.getByRole('status')).toHaveText('Total: €12.00');
    await expect(shopper.button('Add a line')).toBeFocused();
  });
});

test('an order that is on its way cannot be edited', async ({ page, shopper }) => {
  await shopper.goToPayment();
  await shopper.fillPayment();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*', async (route) => {
    await released;
    await route.continue();
  });
  await shopper.field('Company').press('Enter');
  await expect(page.getByText('Sending your order')).toBeVisible();
  await expect(shopper.button('Undo')).toBeDisabled();
  await shopper.press('Back');
  await page.locator('[name="lines[0].quantity"]').click({ force: true });
  await page.keyboard.type('9');
  await expect(page.locator('[name="lines[0].quantity"]')).toHaveValue('12');
  release();
  expect(await shopper.received()).toEqual(ORDER);
});

test('Enter, pressed again and again, stops at the payment', async ({ page, shopper }) => {
  await shopper.goToPayment();
  await shopper.fillPayment();
  await shopper.press('Back');
  await shopper.field('Quantity 1').press('Enter');
  await page.keyboard.press('Enter');
  await expect(shopper.step).toBeFocused();
  await page.keyboard.press('Enter');
  await shopper.field('Company').fill('Other AS');
  await page.keyboard.press('Enter');
  expect((await shopper.received()).payment.company).toBe('Other AS');
});

test('Back and Forward go by steps, and a reload keeps all but the card', async ({
  page,
  shopper,
}) => {
  const { field, step } = shopper;
  await shopper.goToPayment();
  await field('Card number').fill(CARD);
  await page.goBack();
  await expect(step).toHaveText('2. Basket');
  await expect(step).toBeFocused();
  await page.goForward();
  await expect(field('Card number')).toHaveValue(CARD);

  await page.reload();
  await expect(page.getByRole('note')).toContainText('as you left it');
  await expect(step).toHaveText('3. Payment');
  await expect(field('Card number')).toHaveValue('');
  expect(await storedIn(page)).toContain('Kaigata');
  expect(await storedIn(page)).not.toMatch(/3333 ?4444/);
  await page.goBack();
  await page.goBack();
  await expect(step).toHaveText('1. Delivery');
  await expect(field('Region')).toHaveValue(ORDER.address.region);

  await shopper.press('Next');
  await shopper.press('Next');
  await shopper.fillPayment();
  await shopper.press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
  await expect.poll(() => storedIn(page)).not.toContain('Kaigata');
  await page.getByRole('link', { name: 'Start a new order' }).click();
  await shopper.hydrated();
  await expect(field('Street')).toHaveValue('');
});

test('Start again can be undone', async ({ page, shopper }) => {
  await shopper.goToPayment();
  await page.reload();
  await shopper.press('Start again');
  await expect(shopper.field('Region')).toBeVisible();
  await expect(shopper.field('Region')).toHaveValue('');
  await shopper.press('Undo');
  await expect(shopper.field('Region')).toHaveValue(ORDER.address.region);
});

test('a second tab goes on with the order, and ends the draft', async ({
  page,
  shopper,
  context,
}) => {
  await shopper.goToPayment();
  await shopper.fillPayment();
  await shopper.field('Company').fill('Other AS');
  await expect.poll(() => storedIn(page)).toContain('Other AS');
  const other = await context.newPage();
  await other.goto('/#payment');
  await expect(other.getByLabel('I accept the terms', { exact: true })).toBeChecked();
  await other.getByRole('button', { name: 'Place the order' }).click();
  expect(JSON.parse(await other.locator('pre').innerText())).toEqual({
    ...ORDER,
    payment: { method: 'invoice', company: 'Other AS' },
  });
  await expect(page.getByText('Thank you')).toBeVisible();
  await page.reload();
  await shopper.hydrated();
  await expect.poll(() => storedIn(other)).not.toContain('Kaigata');
});

test('a storage that is full is told of, and the order goes through', async ({ page, shopper }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await shopper.goToPayment();
  await expect(page.getByText('may not keep your order')).toBeVisible();
  await shopper.fillPayment();
  await shopper.press('Place the order');
  expect(await shopper.received()).toEqual(ORDER);
});
