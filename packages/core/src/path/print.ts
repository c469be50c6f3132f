import { show } from '../errors/show.js';
import type { StepCall } from '../model/step.js';
import { INDEX } from '../model/values.js';

const BARE_NAME = /^[^.[\]?]+$/;

/** Text or a number, as one step of a path. */
export const printKey = (key: unknown): string =>
  typeof key === 'string' && BARE_NAME.test(key) && !INDEX.test(key) ? `.${key}` : `[${show(key)}]`;

/** Some keys, as path text. */
export const printKeys = (keys: readonly unknown[]): string =>
  keys.map(printKey).join('').replace(/^\./, '');

function printStep({ name, args }: StepCall): string {
  const [key] = args;
  if (name === 'defined') return '?';
  if (name === 'each') return '[*]';
  if ((name === 'prop' || name === 'key') && typeof key === 'string') return printKey(key);
  if ((name === 'at' || name === 'key') && typeof key === 'number') return printKey(key);
  // Any other step goes in brackets, where the parser refuses it rather than take it for a key.
  return `[${name}(${args.map(show).join(', ')})]`;
}

/** Path text. It parses back if every step has a path syntax. */
export const printPath = (steps: readonly StepCall[]): string =>
  steps
    .map(printStep)
    .reduce(
      (text, step) => (text.at(-1) === '?' && step[0] === '[' ? `${text}.${step}` : text + step),
      '',
    )
    .replace(/^\./, '');
