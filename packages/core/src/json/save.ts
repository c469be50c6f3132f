import { inContext } from '../engine/in-context.js';
import { MAX_JSON_DEPTH } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import type { OpticJSON } from '../types/any-optic.js';
import { assertJson } from './assert-json.js';

type SavedStep = OpticJSON['steps'][number];

function saveStep({ name, args, role, explain, parts, children }: Step): SavedStep {
  // An error mapping is a function, which is refused like any other.
  if (explain) assertJson(explain, 0);
  // Optics among the arguments check themselves as they are saved, but their names do not.
  const values = parts?.map(([field]) => field) ?? (children ? [] : args);
  // Only a fallback may be a structure. Others compare by identity, which saving would lose.
  for (const value of values) assertJson(value, role === 'defaults' ? MAX_JSON_DEPTH : 0);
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
