import { err, ok, type Result } from '@optics/core';

/** JSON begins with an ASCII character, so zero bytes give away UTF-16 that has no mark. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  const littleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if ((a === 0 && b === 0) || (littleEndian && c === 0 && d === 0)) return 'UTF-32';
  if (littleEndian) return 'UTF-16LE';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'UTF-16BE' : 'UTF-8';
}

/** The text of a file, without its byte-order mark. A legacy code page is refused, not guessed. */
export function decode(bytes: Uint8Array): Result<string, string> {
  const encoding = encodingOf(bytes);
  if (encoding === 'UTF-32') return err('is UTF-32, or not text. Save it as UTF-8.');
  try {
    return ok(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    return err(`is not valid ${encoding} on line ${line}. Save it as UTF-8.`);
  }
}
