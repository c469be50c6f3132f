import { show } from './show.js';
import { isObject } from '../model/values.js';

/** What something that was thrown has to say. */
export const reasonOf = (cause: unknown): string =>
  isObject(cause) && typeof cause.message === 'string' ? cause.message : show(cause);
