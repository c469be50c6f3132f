import { BROWSER_TESTS, chromiumPath } from '@optics/testing/chromium';
import { defineConfig } from '@playwright/test';

const baseURL = 'http://127.0.0.1:4183/optics/';

export default defineConfig({
  ...BROWSER_TESTS,
  reporter: 'list',
  use: { baseURL, launchOptions: { executablePath: chromiumPath() } },
  webServer: {
    command: 'vite preview --host 127.0.0.1 --port 4183 --strictPort --base /optics/',
    url: baseURL,
  },
});
