import { refuseArgument } from '../errors/refuse.js';
import { MAX_STEPS } from '../model/limits.js';
import type { StepCall } from '../model/step.js';
import { INDEX } from '../model/values.js';

/** A step that path text can spell. */
export interface Segment extends StepCall {
  readonly name: 'prop' | 'at' | 'each' | 'defined';
}

/** `?`, or `[*]`, `[-1]` or `["key"]`, or a bare name. `types/path-segment.ts` has the same grammar. */
const SEGMENT = /\?|\.?\[(\*|0|-?[1-9]\d*|"(?:[^"\\]|\\.)*")]|(?:^|\.)([^.[\]?]+)/gy;

/** Digits too many for a number, as in some ids, stay text so that none is lost. */
function fromDigits(digits: string): Segment {
  const number = Number(digits);
  return { name: 'at', args: [String(number) === digits ? number : digits] };
}

/** `JSON.parse` throws for a quoted key with a bad escape. */
function toSegment([, bracketed, bare]: RegExpExecArray): Segment {
  if (bare) return INDEX.test(bare) ? fromDigits(bare) : { name: 'prop', args: [bare] };
  if (!bracketed) return { name: 'defined', args: [] };
  if (bracketed === '*') return { name: 'each', args: [] };
  return bracketed[0] === '"'
    ? { name: 'prop', args: [JSON.parse(bracketed)] }
    : fromDigits(bracketed);
}

/** The one parser of path text. */
export function parsePath(path: unknown): Segment[] {
  if (typeof path !== 'string') refuseArgument('focus', 'a string', path);
  const segments: Segment[] = [];
  let position = 0;
  try {
    for (const match of path.matchAll(SEGMENT)) {
      segments.push(toSegment(match));
      // One step too many is enough for the optic to be refused.
      if (segments.length > MAX_STEPS) return segments;
      position += match[0].length;
    }
  } catch {
    // A bad escape is reported below, like any other mistake.
  }
  if (position < path.length) {
    const expected = `.key, ?, [0], [*] or ["key"] at position ${position}`;
    refuseArgument('focus', expected, path, { position });
  }
  return segments;
}
