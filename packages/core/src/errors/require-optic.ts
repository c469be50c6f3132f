import { stepsIn } from '../model/brands.js';
import { ANY_KIND, can, type Abilities } from '../model/kinds.js';
import type { Steps } from '../model/step.js';
import { refuseArgument } from './refuse.js';

/** The steps of an argument that must be an optic, and have the `needed` abilities. */
export function requireOptic(
  operation: string,
  optic: unknown,
  needed: Abilities = ANY_KIND,
  expected = 'an optic',
): Steps {
  const steps = stepsIn(optic);
  return steps && can(steps, needed) ? steps : refuseArgument(operation, expected, optic);
}
