import { isRefusal } from '../errors/refuse.js';
import type { Steps } from '../model/step.js';
import { atSite } from './in-context.js';
import { readAll } from './read.js';

/**
 * What to throw for an error of a read that bypassed the engine. Such a refusal has no context, so
 * the engine reads the same source again, and its error says which step failed.
 */
export function explainedByRead(
  error: unknown,
  steps: Steps,
  source: unknown,
  operation: string,
): unknown {
  if (!isRefusal(error)) return error;
  try {
    readAll(steps, source, operation);
  } catch (explained) {
    return explained;
  }
  // Only a function that gives another answer the second time leads here.
  return atSite(error, [steps, steps.length - 1, operation]);
}
