import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { pack, unpack } from './link.js';

const linkOf = (content) =>
  deflateSync(JSON.stringify(content)).toString('base64url');

test('a link gives back its code and data, whatever their characters', async () => {
  const linked = { code: '// ☂ \ud800 </script>\ndata', text: '{"größe": "😀"}\r\n' };
  const link = await pack(linked);
  expect(link).toMatch(/^[\w-]+$/);
  expect((await unpack(link)).value).toEqual(linked);
});

test('a link of version 1 opens', async () => {
  const link =
    'eJyrVipLLSrOzM9TsjLUUUrOT0lVslJKSSxJ1CvJBLJ1lEpSK0qAQtUxSiCBGCUr41qlWgDlYRFf';
  expect((await unpack(link)).value).toEqual({
    code: 'data.tide',
    text: '{"tide":3}',
  });
});

test('too much makes no link', async () => {
  expect(
    await pack({ code: '', text: randomBytes(9000).toString('base64') }),
  ).toBeUndefined();
});

test.each([
  [linkOf({ version: 1, code: 'data' }).slice(0, -3), 'damaged'],
  ['%%%', 'damaged'],
  [linkOf({ version: 2, code: 'data' }), 'does not know'],
  [linkOf({ version: 1, code: 7 }), 'does not know'],
  ['A'.repeat(8001), 'longer'],
])('a bad link is refused: %#', async (link, reason) => {
  expect((await unpack(link)).error).toContain(reason);
});

test('every line of code ends in a way that is counted', async () => {
  const link = linkOf({ version: 1, code: 'a();\rb();\r\nc();' });
  expect((await unpack(link)).value.code).toBe('a();\nb();\nc();');
});

test('no line of code hides in a comment', async () => {
  const link = linkOf({ version: 1, code: '// a\u2028b();\u2029c();' });
  expect((await unpack(link)).value.code).toBe('// a\nb();\nc();');
});
