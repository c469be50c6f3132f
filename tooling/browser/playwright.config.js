import { BROWSER_TESTS, chromiumPath } from '@optics/testing/chromium';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  ...BROWSER_TESTS,
  reporter: 'dot',
  use: { launchOptions: { executablePath: chromiumPath() } },
  projects: [
    { name: 'React 19', use: { reactMajor: 19 } },
    // It has no form actions, and the tests of tabs use no React.
    { name: 'React 18', use: { reactMajor: 18 }, grepInvert: /action|tabs on/ },
  ],
});
