import { test as unguarded } from '@playwright/test';
import { build } from 'vite';
import { expect, test } from './fixtures.js';

test('the benchmark runs in the browser, and draws each workload', async ({ page }) => {
  test.slow();
  await page.goto('#/speed');
  await page.getByRole('button', { name: 'Run the benchmark' }).click();
  await expect(page.getByRole('status')).toHaveText('Done', { timeout: 240_000 });
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '1');
  await expect(page.getByRole('row', { name: /^Optics, compiled [\d.,]+ (ns|µs|ms)/ })).toHaveCount(
    3,
  );
});

unguarded(
  'compile gives a working optic under a strict Content Security Policy',
  async ({ page }) => {
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      build: { write: false, lib: { entry: 'e2e/under-csp.js', formats: ['es'] } },
    });
    await page.route('**/strict.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: output[0].code }),
    );
    await page.route('**/strict.html', (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" },
        body: '<script type="module" src="strict.js"></script><p></p><output></output>',
      }),
    );
    await page.goto('strict.html');
    await expect(page.locator('p')).toHaveText('[{"metres":[4,9]},[3,8]]');
    // The policy was in force, and was tried only once.
    await expect(page.locator('output')).toHaveText('eval;');
  },
);
