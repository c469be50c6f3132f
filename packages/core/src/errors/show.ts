import { hasBrand, OPTIC } from '../model/brands.js';
import { isObject, tagOf } from '../model/values.js';

/** A value as it appears in messages and path text. Objects are named, never walked. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isObject(value) && !hasBrand(value, OPTIC)) {
    return tagOf(value).slice('[object '.length, -1);
  }
  return String(value);
}
