// JSON Pointer: a slash before each key, with `~0` for a tilde and `~1` for a slash.
import { refuse } from '../errors/refuse.js';

const BAD_ESCAPE = /~(?![01])/;
const NEEDS_ESCAPE = /[~/]/;

// In this order, `~01` is `~1` and not a slash.
const unescaped = (token: string): string => token.replaceAll('~1', '/').replaceAll('~0', '~');

/** `split` is a call into V8's runtime, which takes twice as long as this loop for a short pointer. */
function tokensOf(pointer: string): string[] {
  const tokens: string[] = [];
  let slash = pointer.indexOf('/');
  while (slash >= 0) {
    const next = pointer.indexOf('/', slash + 1);
    tokens.push(pointer.slice(slash + 1, next < 0 ? pointer.length : next));
    slash = next;
  }
  return tokens;
}

/** The keys of a pointer. `member` is its name in the operation. */
export function parsePointer(pointer: unknown, member: string): string[] {
  if (typeof pointer !== 'string' || (pointer !== '' && !pointer.startsWith('/'))) {
    refuse(`"${member}" to be text that is empty or starts with a slash`, pointer);
  }
  const tokens = tokensOf(pointer);
  if (!pointer.includes('~')) return tokens;
  if (BAD_ESCAPE.test(pointer)) refuse(`0 or 1 after each ~ in "${member}"`, pointer);
  return tokens.map(unescaped);
}

/** The pointer that goes one key further. */
export function pointerBelow(pointer: string, key: string | number): string {
  const needsEscape = typeof key === 'string' && NEEDS_ESCAPE.test(key);
  return `${pointer}/${needsEscape ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`;
}

const MAX_SHOWN_LENGTH = 200;

/** Text from a patch, as it appears in messages. */
export const shortened = (pointer: string): string =>
  pointer.length > MAX_SHOWN_LENGTH ? `…${pointer.slice(-MAX_SHOWN_LENGTH)}` : pointer;
