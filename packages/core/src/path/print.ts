import { INDEX } from '../data/shape.js';
import type { Step } from '../engine/step.js';
import { show } from '../errors/show.js';

function printStep({ name, args }: Step): string {
  const key = args[0];
  if (name === 'defined') return '?';
  if (name === 'each') return '[*]';
  if ((name === 'prop' || name === 'key') && typeof key === 'string') {
    return /^[^.[\]?]+$/.test(key) && !INDEX.test(key) ? `.${key}` : `[${show(key)}]`;
  }
  if ((name === 'at' || name === 'key') && typeof key === 'number') return `[${show(key)}]`;
  // In brackets, where the parser refuses it rather than take it for a key.
  return `[${name}(${args.map(show).join(', ')})]`;
}

/** Path text. It parses back if every step has a path syntax. */
export const printPath = (steps: readonly Step[]): string =>
  steps
    .map(printStep)
    .reduce((text, step) => text + (text.endsWith('?') && step[0] === '[' ? '.' : '') + step, '')
    .replace(/^\./, '');
