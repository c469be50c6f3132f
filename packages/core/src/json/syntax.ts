// `JSON.parse` does not say where text goes wrong in a way that all engines share.

const SPACE = /[ \t\n\r]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
const STRING_PART = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** The offset at which text that is not JSON stops being JSON. */
export function syntaxErrorAt(text: string): number {
  let position = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = position;
    if (!pattern.test(text)) return false;
    position = pattern.lastIndex;
    return true;
  };
  const take = (character: string | undefined): boolean =>
    match(SPACE) && text[position] === character && ++position > 0;
  const restOfString = (): boolean => {
    while (match(STRING_PART));
    return text[position] === '"' && ++position > 0;
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return position;
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? restOfString() : match(LITERAL))) return position;
    while (closers.length > 0 && take(closers.at(-1))) closers.pop();
    match(SPACE);
    if (closers.length === 0 || !take(',')) return position;
  }
}
