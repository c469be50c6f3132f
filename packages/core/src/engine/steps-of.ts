import { refuse } from '../errors/refuse.js';
import { stepsIn, type Steps } from './step.js';

/** Everything that any of the steps rules out or is. */
export const flagsOf = (steps: Steps): number => steps.reduce((all, step) => all | step.flags, 0);

/** The steps of an argument that must be an optic with none of the `forbidden` flags. */
export function stepsOf(
  optic: unknown,
  operation: string,
  forbidden = 0,
  expected = 'an optic',
): Steps {
  const steps = stepsIn(optic);
  return steps && !(flagsOf(steps) & forbidden) ? steps : refuse(expected, optic, operation);
}
