// Each realm, such as an iframe or Jest's sandbox, has its own `Date` and `Map`.
// These tests hold for the values of any realm, as `instanceof` does not.
import { isObject } from './objects.js';

const hasTag = (value: unknown, name: string): boolean =>
  isObject(value) && Object.prototype.toString.call(value) === `[object ${name}]`;

/** Made by the built-in class of that name, and not by a subclass or a look-alike. */
const isMadeBy = (value: unknown, name: string): boolean =>
  hasTag(value, name) && (value as { constructor?: { name: string } }).constructor?.name === name;

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || isMadeBy(value, 'Map');

export const isSet = (value: unknown): value is Set<unknown> =>
  value instanceof Set || isMadeBy(value, 'Set');

/** A Map or a Set of no subclass, so that a new one can take its place. */
export const isPlainCollection = (value: unknown): boolean =>
  isMadeBy(value, 'Map') || isMadeBy(value, 'Set');

export const isDate = (value: unknown): value is Date =>
  value instanceof Date || hasTag(value, 'Date');

export const isError = (value: unknown): value is Error =>
  value instanceof Error || hasTag(value, 'Error');

/** A File is one too. */
export const isBlob = (value: unknown): boolean => hasTag(value, 'File') || hasTag(value, 'Blob');
