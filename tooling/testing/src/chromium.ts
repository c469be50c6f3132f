import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findProgram(names: readonly string[], variable: string): string {
  const found =
    process.env[variable] ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!found) throw new Error(`No ${names[0]} on PATH. Install it, or set ${variable}.`);
  return found;
}

/** The installed Chromium, for Playwright's `executablePath`. */
export const chromiumPath = (): string =>
  findProgram(['chromium', 'chromium-browser', 'google-chrome'], 'CHROMIUM_PATH');

/** For Playwright's `use`. With `TEST_BROWSER=firefox` it drives the installed Firefox, by WebDriver BiDi. */
export function browserUnderTest(): object {
  if (process.env.TEST_BROWSER !== 'firefox')
    return { launchOptions: { executablePath: chromiumPath() } };
  const executablePath = findProgram(['firefox', 'firefox-esr'], 'FIREFOX_PATH');
  return { browserName: 'firefox', channel: 'moz-firefox', launchOptions: { executablePath } };
}

/** The Playwright settings of every suite. The timeouts only guard against hangs. */
export const BROWSER_TESTS = {
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
};
