import { expect, test } from 'vitest';
import { decode } from './decode.js';

const TEXT = '{\r\n"größe": "🌱"}';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16BE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
])('%s', (_, bytes) => {
  expect(decode(bytes)).toEqual({ ok: true, value: TEXT });
});

test.each([
  ['a PNG', [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]],
  ['a zip that happens to be valid UTF-8', [0x50, 0x4b, 3, 4, 0x14, 0, 0, 0]],
])('%s is called not JSON, with no advice on encodings', (_, bytes) => {
  expect(decode(Buffer.from(bytes)).error).toBe('is not JSON, or any other text.');
});

test('other encodings are refused, not misread', () => {
  expect(decode(Buffer.from('{\n"größe": 1}', 'latin1')).error).toContain(
    'not valid UTF-8 on line 2',
  );
  expect(decode(Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])).error).toContain('UTF-32');
});
