// `JSON.parse` does not say where text goes wrong in a way that all engines share.
import { refuse } from '../errors/refuse.js';

const SPACE = /[ \t\n\r]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
const STRING_PART = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
const QUOTE = /"/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

const EXCERPT_LENGTH = 20;

/** Each method moves past what it names if that comes next, and tells whether it did. */
class Scanner {
  position = 0;

  constructor(private readonly text: string) {}

  pattern(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  /** White space before the character is skipped in any case. */
  character(character: string | undefined): boolean {
    this.pattern(SPACE);
    if (character === undefined || this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  restOfString(): boolean {
    while (this.pattern(STRING_PART)) continue;
    return this.pattern(QUOTE);
  }

  keyAndColon(): boolean {
    return this.character('"') && this.restOfString() && this.character(':');
  }

  scalar(): boolean {
    return this.character('"') ? this.restOfString() : this.pattern(LITERAL);
  }

  /** Gives the bracket that will close it. */
  openingBracket(): '}' | ']' | undefined {
    if (this.character('{')) return '}';
    return this.character('[') ? ']' : undefined;
  }
}

/** The offset at which text that is not JSON stops being JSON. Each turn of the loop is one value. */
function syntaxErrorAt(text: string): number {
  const scan = new Scanner(text);
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !scan.keyAndColon()) return scan.position;
    const closer = scan.openingBracket();
    if (closer && !scan.character(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !scan.scalar()) return scan.position;
    while (scan.character(closers.at(-1))) closers.pop();
    if (closers.length === 0 || !scan.character(',')) return scan.position;
  }
}

/** As `JSON.parse`, but it refuses with the position of the mistake. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const position = syntaxErrorAt(text);
    const excerpt = text.slice(position, position + EXCERPT_LENGTH);
    return refuse(`JSON at position ${position}`, excerpt, { position });
  }
}
