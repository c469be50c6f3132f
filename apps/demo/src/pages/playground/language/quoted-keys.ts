// Completion inside the `["…"]` of a path. The types offer whole paths, and quote a key only if they must.
import type ts from 'typescript';
import { escapedFor } from '../data/path-to.js';
import { CODE_FILE, type Project } from './project.js';
import { stringOffers, unescaped, type StringInCode } from './strings.js';

interface QuotedKeys {
  /** The code that an offer replaces. */
  readonly span: ts.TextSpan;
  readonly offers: readonly { readonly label: string; readonly text: string }[];
  /** The offset at which any offer also needs a `]`. */
  readonly missingBracket?: number | undefined;
}

/** Whole steps, and then a quoted key that has not ended. */
const OPEN_KEY = /^((?:[^"]|"(?:[^"\\]|\\.)*")*)\["((?:[^"\\]|\\.)*)$/;
const REST_OF_KEY = /^((?:[^"\\[]|\\.|\[(?!"))*)("]?)/;

/** A step that leads nowhere, so that the types offer all that could stand in its place. */
const MISSING_STEP = '["no such key, most likely"]';

/** The keys that may follow the path `parent`. The compiler is asked about a copy of the code. */
function keysAfter(project: Project, string: StringInCode, parent: string): string[] {
  const { start, end, quote } = string;
  const code = project.read(CODE_FILE);
  const probe = escapedFor(quote, parent + MISSING_STEP);
  const after = code[end] === quote ? code.slice(end) : quote + code.slice(end);
  project.setCode(code.slice(0, start) + probe + after);
  try {
    const stem = parent.replace(/\??\.?$/, '');
    return stringOffers(project, string, start).flatMap((path) => {
      const step = path.startsWith(stem) ? path.slice(stem.length) : '';
      const [, quoted, bare] = /^\??(?:\["(.*)"]|\.?([^.[\]?]+))$/s.exec(step) ?? [];
      return quoted ?? bare ?? [];
    });
  } finally {
    project.setCode(code);
  }
}

/** The offers if the cursor is in a quoted key of a path, and otherwise `undefined`. */
export function quotedKeysAt(
  project: Project,
  string: StringInCode,
  offset: number,
): QuotedKeys | undefined {
  const { start, end, quote } = string;
  const code = project.read(CODE_FILE);
  const [, parent, typed = ''] =
    OPEN_KEY.exec(unescaped(quote, code.slice(start, offset))) ?? [];
  if (parent === undefined) return undefined;

  const [, rest = '', closing] =
    REST_OF_KEY.exec(unescaped(quote, code.slice(offset, end))) ?? [];
  const lengthOf = (text: string): number => escapedFor(quote, text).length;
  return {
    span: { start: offset - lengthOf(typed), length: lengthOf(typed + rest) },
    offers: keysAfter(project, string, parent).map((key) => ({
      label: key,
      text: JSON.stringify(key).slice(1, -1) + (closing ? '' : '"]'),
    })),
    // Inside a string, the editor closes a quote by itself, but not a bracket.
    missingBracket: closing === '"' ? offset + lengthOf(rest + closing) : undefined,
  };
}
