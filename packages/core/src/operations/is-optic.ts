import { stepsIn } from '../model/step.js';
import type { AnyOptic } from '../types/any-optic.js';

/**
 * Whether a value is an optic, from the ESM or the CommonJS build.
 *
 * @example
 * isOptic(optic()); // => true
 */
export const isOptic = (value: unknown): value is AnyOptic => Array.isArray(stepsIn(value));
