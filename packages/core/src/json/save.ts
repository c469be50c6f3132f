import { inContext } from '../engine/in-context.js';
import { MAX_JSON_DEPTH } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import type { OpticJSON } from '../types/any-optic.js';
import { assertJson } from './assert-json.js';

type SavedStep = OpticJSON['steps'][number];

function saveStep({ name, args, holds, explain, parts = [] }: Step): SavedStep {
  // An error mapping is a function, which is refused like any other.
  if (explain) assertJson(explain, 0);
  // Optics check themselves as they are saved, which leaves the names that they stand under.
  const unchecked = holds === 'optics' ? parts.map(([field]) => field) : args;
  for (const value of unchecked) assertJson(value, holds === 'data' ? MAX_JSON_DEPTH : 0);
  return JSON.parse(JSON.stringify([name, ...args])) as SavedStep;
}

export const saveSteps = (steps: Steps): OpticJSON => ({
  type: 'optic',
  version: 1,
  steps: steps.map((step, index) => {
    try {
      return saveStep(step);
    } catch (error) {
      throw inContext(error, { steps, index, operation: 'toJSON' });
    }
  }),
});
