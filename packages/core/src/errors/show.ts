import { isObject, shapeOf } from '../data/shape.js';
import { stepsIn } from '../engine/step.js';

/** A value as it appears in messages and path text. Objects are named, never walked. */
export const show = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : isObject(value) && !stepsIn(value)
      ? shapeOf(value).slice(8, -1)
      : String(value);
