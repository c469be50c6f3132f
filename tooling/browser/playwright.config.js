import { chromiumPath } from '@optics/testing/chromium';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: { launchOptions: { executablePath: chromiumPath() } },
  projects: [
    { name: 'React 19', use: { reactMajor: 19 } },
    // It has no form actions.
    { name: 'React 18', use: { reactMajor: 18 }, grepInvert: /action/ },
  ],
});
