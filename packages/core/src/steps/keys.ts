// Steps that go to one key of a container.
import { put } from '../data/copy.js';
import { fromEnd, lookup, propertyReader } from '../data/lookup.js';
import { ERASES, FIXED, HOLDS_DATA, LENS, PRISM, SELECTS } from '../engine/flags.js';
import { behaviour, NONE, type Behaviour } from '../engine/step.js';

export const prop = (key: unknown): Behaviour =>
  behaviour(
    LENS | SELECTS | FIXED,
    undefined,
    propertyReader(key),
    (value, source) => put(source, key, value, true),
    !((key as PropertyKey) in Object.prototype) && (key as PropertyKey),
  );

/** An element or entry. Only `entry`, which erases, also inserts. */
const element = (flags: number, fallback: unknown, key: unknown): Behaviour =>
  behaviour(
    flags,
    fallback,
    (source) => lookup(source, fromEnd(source, key)),
    (value, source, stored) =>
      stored !== NONE || flags & ERASES ? put(source, fromEnd(source, key), value) : NONE,
  );

export const at = (key: unknown): Behaviour =>
  element(
    typeof key === 'number' && key < 0 ? PRISM | SELECTS : PRISM | SELECTS | FIXED,
    NONE,
    key,
  );

export const atOrElse = (index: unknown, fallback: unknown): Behaviour =>
  element(LENS | HOLDS_DATA, fallback, index);

export const entry = (key: unknown): Behaviour =>
  element(LENS | SELECTS | FIXED | ERASES, undefined, key);
