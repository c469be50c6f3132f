import { BROWSER_TESTS, browserUnderTest } from '@optics/testing/chromium';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  ...BROWSER_TESTS,
  reporter: 'dot',
  use: browserUnderTest(),
  projects: [
    { name: 'React 19', use: { reactMajor: 19 } },
    // It has no form actions, and the tests of tabs use no React.
    { name: 'React 18', use: { reactMajor: 18 }, grepInvert: /action|tabs on/ },
  ],
});
