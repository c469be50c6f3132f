import { createScanner } from 'jsonc-parser';
import type { Range } from './places.js';

export interface Token extends Range {
  readonly text: string;
  /** Whether the scanner found it broken, as a comment with no end is. */
  readonly broken: boolean;
}

/** Everything but spaces and tabs. Unlike a parser, the scanner does not recurse. */
export function* tokensOf(source: string): Generator<Token> {
  const scanner = createScanner(source);
  while (scanner.getPosition() < source.length) {
    scanner.scan();
    const start = scanner.getTokenOffset();
    const end = scanner.getPosition();
    if (source[start] === ' ' || source[start] === '\t') continue;
    const broken = Boolean(scanner.getTokenError());
    yield { start, end, text: source.slice(start, end), broken };
  }
}
