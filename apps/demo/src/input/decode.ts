import { err, ok, type Result } from '@optics/core';

/** JSON begins with an ASCII character, so zero bytes give away UTF-16 that has no mark. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  const littleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if ((a === 0 && b === 0) || (littleEndian && c === 0 && d === 0)) return 'UTF-32';
  if (littleEndian) return 'UTF-16LE';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'UTF-16BE' : 'UTF-8';
}

const NOT_TEXT = 'is not JSON, or any other text.';

// eslint-disable-next-line no-control-regex -- these are what a picture or an archive has and text lacks
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1a]/;

/** The text of a file, without its byte-order mark. A legacy code page is refused, not guessed. */
export function decode(bytes: Uint8Array): Result<string, string> {
  const encoding = encodingOf(bytes);
  if (encoding === 'UTF-32')
    return err('is not JSON in UTF-8 or UTF-16. If it is UTF-32, save it as UTF-8.');
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? err(NOT_TEXT) : ok(text);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    if (CONTROL_CHARACTER.test(text)) return err(NOT_TEXT);
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    return err(`is not JSON: it is not valid ${encoding} on line ${line}. Save it as UTF-8.`);
  }
}
