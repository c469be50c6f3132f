// A saved optic may come from anywhere, so all of it is validated.
import { OpticError } from '../errors/optic-error.js';
import { Refusal, refuse } from '../errors/refuse.js';
import { MAX_JSON_DEPTH, MAX_STEPS } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import { isObject, OBJECT_TAG, tagOf } from '../model/values.js';
import { assertJson } from './assert-json.js';
import { makerOf, SIGNATURES, type SavedArgument } from './format.js';

/** Nested optics run inside their parents, so they get only what is left of the limits. */
interface Scope {
  readonly stepsLeft: number;
  readonly levelsLeft: number;
  readonly toOptic: (steps: Steps) => unknown;
}

function restoreArgument(form: SavedArgument, saved: unknown, scope: Scope): unknown {
  if (form === 'optic') return scope.toOptic(restoreInScope(saved, scope));
  if (form === 'optics') {
    if (!isObject(saved) || tagOf(saved) !== OBJECT_TAG) refuse('an object of optics', saved);
    return Object.fromEntries(
      Object.entries(saved).map(([name, part]) => [name, restoreArgument('optic', part, scope)]),
    );
  }
  if (form === 'key' && saved === null) refuse('a key', saved);
  assertJson(saved, form === 'data' ? MAX_JSON_DEPTH : 0);
  return saved;
}

function restoreStep(saved: unknown, scope: Scope): Step {
  if (!Array.isArray(saved)) refuse('a step: [name, ...arguments]', saved);
  const [name, ...given] = saved as unknown[];
  if (typeof name !== 'string' || !Object.hasOwn(SIGNATURES, name)) {
    refuse(`one of the steps ${Object.keys(SIGNATURES).join(', ')}`, name);
  }
  const signature = SIGNATURES[name] ?? [];
  const forms = 'anyNumberOf' in signature ? given.map(() => signature.anyNumberOf) : signature;
  if (given.length !== forms.length)
    refuse(`${forms.length} argument(s) for ${name}`, given.length);
  const args = forms.map((form, index) => restoreArgument(form, given[index], scope));
  return makerOf(name)(...(args as never));
}

/** The steps after `together` run inside its branches, so the longest branch counts too. */
const longestRun = (steps: Steps): number =>
  steps.reduce(
    (length, { branches = [] }) =>
      length + 1 + branches.reduce((most, branch) => Math.max(most, longestRun(branch)), 0),
    0,
  );

function restoreInScope(saved: unknown, scope: Scope): Steps {
  if (!isObject(saved) || saved.type !== 'optic') refuse('an object with type "optic"', saved);
  if (saved.version !== 1) refuse('version 1', saved.version);
  const { steps } = saved;
  if (!Array.isArray(steps)) refuse('an array of steps', steps);
  if (steps.length > scope.stepsLeft) refuse(`at most ${MAX_STEPS} steps`, steps.length);
  if (scope.levelsLeft < 0) refuse(`at most ${MAX_JSON_DEPTH} nested optics`, saved);

  const inner: Scope = {
    stepsLeft: scope.stepsLeft - steps.length,
    levelsLeft: scope.levelsLeft - 1,
    toOptic: scope.toOptic,
  };
  const restored = Array.from(steps, (step, position) => {
    try {
      return restoreStep(step, inner);
    } catch (error) {
      if (!(error instanceof OpticError)) throw error;
      // Each optic on the way out puts its own place in front.
      throw new Refusal(`steps[${position}] ${error.message}`, { found: error.found, position });
    }
  });
  const length = longestRun(restored);
  return length > MAX_STEPS ? refuse(`at most ${MAX_STEPS} steps`, length) : restored;
}

/** The steps of a saved optic. `toOptic` wraps those that are arguments of another step. */
export const restoreSteps = (saved: unknown, toOptic: Scope['toOptic']): Steps =>
  restoreInScope(saved, { stepsLeft: MAX_STEPS, levelsLeft: MAX_JSON_DEPTH, toOptic });
