import { deflateSync } from 'node:zlib';
import { panel } from './fixtures.js';

export const button = (page, name) => page.getByRole('button', { name });
export const linkTo = (code, text) =>
  `#/playground/${deflateSync(JSON.stringify({ version: 1, code, text })).toString('base64url')}`;

export const editor = (page, title) => panel(page, title).getByRole('textbox');
export const tagged = (page, title, tag) =>
  panel(page, title).locator(`[data-tag="${tag}"] .tree-key`);
export const pick = (page, buffer, name = 'mine.json') =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer });

export async function paste(page, title, text, times = 1) {
  await editor(page, title).press('ControlOrMeta+a');
  await editor(page, title).evaluate(
    (element, [piece, count]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', piece.repeat(count));
      // Firefox would give a `ClipboardEvent` empty data.
      const event = new Event('paste', { bubbles: true, cancelable: true });
      element.dispatchEvent(Object.assign(event, { clipboardData }));
    },
    [text, times],
  );
}

/** Drops a file on the heading, which is far from the JSON. */
export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...Buffer.from(content)] },
  );
  await page.getByRole('heading', { level: 1 }).dispatchEvent('drop', { dataTransfer });
}

/** Notes each run of code that logs `it ran`. */
export function countRuns(page) {
  const runs = [];
  page.on('console', (message) => message.text() === 'it ran' && runs.push(message));
  return runs;
}

export function lockfile() {
  const entries = Array.from({ length: 20_000 }, (_, n) => [
    `node_modules/part-${n}`,
    {
      version: `1.${n}.0`,
      integrity: `sha512-${'a'.repeat(86)}==`,
      dependencies: { [`part-${n + 1}`]: '^1.0.0' },
    },
  ]);
  return Buffer.from(JSON.stringify({ packages: Object.fromEntries(entries) }, null, 2));
}
