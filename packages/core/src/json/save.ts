import { inContext } from '../engine/in-context.js';
import { MAX_JSON_DEPTH } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import { METHOD_STEPS, type StepType } from '../steps/table.js';
import type { OpticJSON } from '../types/any-optic.js';
import { assertJson } from './assert-json.js';

type SavedStep = OpticJSON['steps'][number];

function assertSavable({ name, args, explain, parts, children }: Step): void {
  // An error mapping is a function, which JSON would drop.
  if (explain) assertJson(explain, 0);
  // Optics among the arguments check themselves as they are saved.
  if (children) return;
  if (parts) {
    for (const [field] of parts) assertJson(field, 0);
    return;
  }
  const saved = (METHOD_STEPS as Partial<Record<string, StepType>>)[name]?.saved;
  args.forEach((arg, index) => assertJson(arg, saved?.[index] === 'data' ? MAX_JSON_DEPTH : 0));
}

export function saveSteps(steps: Steps): OpticJSON {
  const saveStep = (step: Step, index: number): SavedStep => {
    try {
      assertSavable(step);
      return JSON.parse(JSON.stringify([step.name, ...step.args])) as SavedStep;
    } catch (error) {
      throw inContext(error, { steps, index, operation: 'toJSON' });
    }
  };
  return { type: 'optic', version: 1, steps: steps.map(saveStep) };
}
