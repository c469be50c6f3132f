import { BROWSER_TESTS, chromiumPath } from '@optics/testing/chromium';
import { defineConfig } from '@playwright/test';

const PORT = 4184;
const baseURL = `http://127.0.0.1:${PORT}`;

export default defineConfig({
  ...BROWSER_TESTS,
  reporter: 'dot',
  use: { baseURL, launchOptions: { executablePath: chromiumPath() } },
  // `npm run checkout:build` must have run.
  webServer: {
    command: `npm run -s start -- --port ${PORT}`,
    cwd: '../../apps/checkout',
    url: baseURL,
    timeout: BROWSER_TESTS.timeout,
  },
});
