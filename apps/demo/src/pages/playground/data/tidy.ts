import type { Range } from './places.js';
import { tokensOf, type Token } from './tokens.js';

interface Tidied {
  /** The text, with spaces for its comments and trailing commas. */
  readonly json: string;
  /** Each top-level value that starts a line. More than one makes the text JSON Lines. */
  readonly values: readonly Range[];
  readonly comments: number;
  readonly trailingCommas: number;
}

const isOneOf = (signs: string, token: Token | undefined): boolean =>
  token?.text.length === 1 && signs.includes(token.text);

/** Finds what JSON does not allow but people's files have. It judges nothing else. */
export function tidy(text: string): Tidied {
  const comments: Range[] = [];
  const trailingCommas: Range[] = [];
  const values: { start: number; end: number }[] = [];
  let depth = 0;
  let startsLine = true;
  let previous: Token | undefined;
  let commaAfterValue: Token | undefined;

  for (const token of tokensOf(text)) {
    if (/^[\r\n]/.test(token.text)) {
      startsLine = true;
      continue;
    }
    if (/^\/[/*]/.test(token.text) && !token.broken) {
      comments.push(token);
      continue;
    }

    const current = values.at(-1);
    if (current && !(depth === 0 && startsLine)) current.end = token.end;
    else values.push({ start: token.start, end: token.end });

    if (isOneOf('[{', token)) depth++;
    if (isOneOf(']}', token)) {
      depth--;
      if (commaAfterValue) trailingCommas.push(commaAfterValue);
    }
    commaAfterValue =
      token.text === ',' && !isOneOf('[{,:', previous) ? token : undefined;
    previous = token;
    startsLine = false;
  }

  return {
    json: blanked(blanked(text, comments), trailingCommas),
    values,
    comments: comments.length,
    trailingCommas: trailingCommas.length,
  };
}

function blanked(text: string, ranges: readonly Range[]): string {
  let result = '';
  for (const { start, end } of ranges)
    result += text.slice(result.length, start) + spacesFor(text.slice(start, end));
  return result + text.slice(result.length);
}

/** As many spaces, with the line ends kept. */
export const spacesFor = (text: string): string => text.replace(/[^\r\n]/g, ' ');
