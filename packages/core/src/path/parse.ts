import { INDEX } from '../data/shape.js';
import type { Step } from '../engine/step.js';
import { refuse } from '../errors/refuse.js';
import { MAX_STEPS } from '../limits.js';
import { makeStep } from '../steps/table.js';

/** `?`, or `[*]`, `[-1]` or `["key"]`, or a bare name. `types/path.ts` has the same grammar. */
const SEGMENT = /\?|\.?\[(\*|0|-?[1-9]\d*|"(?:[^"\\]|\\.)*")]|(?:^|\.)([^.[\]?]+)/gy;

/** Digits too many for a number, as in some ids, stay text so that none is lost. */
const atDigits = (digits: string): Step =>
  makeStep('at', `${+digits}` === digits ? +digits : digits);

function toStep(bracketed: string | undefined, name: string | undefined): Step {
  if (name) return INDEX.test(name) ? atDigits(name) : makeStep('prop', name);
  if (!bracketed) return makeStep('defined');
  if (bracketed === '*') return makeStep('each');
  return bracketed[0] === '"' ? makeStep('prop', JSON.parse(bracketed)) : atDigits(bracketed);
}

/** The one parser of path text. */
export function parsePath(path: unknown): Step[] {
  if (typeof path !== 'string') refuse('a string', path, 'focus');
  const steps: Step[] = [];
  let position = 0;
  try {
    for (const [text, bracketed, name] of path.matchAll(SEGMENT)) {
      // One step too many is enough for the optic to be refused.
      if (steps.push(toStep(bracketed, name)) > MAX_STEPS) return steps;
      position += text.length;
    }
  } catch {
    // A bad escape in a quoted key is reported below, like any other mistake.
  }
  return position < path.length
    ? refuse(`.key, ?, [0], [*] or ["key"] at position ${position}`, path, 'focus', { position })
    : steps;
}
