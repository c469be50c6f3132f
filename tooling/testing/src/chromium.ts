import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The installed Chromium, for Playwright's `executablePath`. */
export function chromiumPath(): string {
  const found =
    process.env.CHROMIUM_PATH ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) => NAMES.map((name) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!found) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

/** The Playwright settings of every suite. The timeouts only guard against hangs. */
export const BROWSER_TESTS = {
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
};
