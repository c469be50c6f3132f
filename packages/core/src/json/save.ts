import { atSite } from '../engine/in-context.js';
import { MAX_JSON_DEPTH } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import type { OpticJSON } from '../types/any-optic.js';
import { assertJson } from './assert-json.js';

type SavedStep = OpticJSON['steps'][number];

function saveStep(step: Step): SavedStep {
  // An error mapping is a function, which is refused like any other.
  if (step.explain) assertJson(step.explain, 0);
  // Nested optics check themselves as they are saved, so only the names of their fields are left.
  const unchecked = step.holdsOptics ? (step.parts ?? []).map(([field]) => field) : step.args;
  for (const value of unchecked) assertJson(value, step.holdsData ? MAX_JSON_DEPTH : 0);
  return JSON.parse(JSON.stringify([step.name, ...step.args])) as SavedStep;
}

/** The `steps` of a saved optic. */
export const saveSteps = (steps: Steps): SavedStep[] =>
  steps.map((step, index) => {
    try {
      return saveStep(step);
    } catch (error) {
      throw atSite(error, [steps, index, 'toJSON']);
    }
  });
