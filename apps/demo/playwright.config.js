import { defineConfig } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const executablePath =
  process.env.CHROMIUM_PATH ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
if (!executablePath) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH.');

const baseURL = 'http://127.0.0.1:4183/optics/';

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { baseURL, launchOptions: { executablePath } },
  webServer: {
    command: 'vite preview --host 127.0.0.1 --port 4183 --strictPort --base /optics/',
    url: baseURL,
  },
});
