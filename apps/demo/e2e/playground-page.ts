import { panel } from './fixtures.js';

export const editor = (page, title) => panel(page, title).getByRole('textbox');
export const tagged = (page, title, tag) =>
  panel(page, title).locator(`[data-tag="${tag}"] .tree-key`);
export const pick = (page, buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });

export async function paste(page, title, text, times = 1) {
  await editor(page, title).press('ControlOrMeta+a');
  await editor(page, title).evaluate(
    (element, [piece, count]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', piece.repeat(count));
      element.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [text, times],
  );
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
