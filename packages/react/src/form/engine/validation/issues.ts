// Errors as they come in, from a schema, a resolver or `setErrors`.
import { cached, fail, hasOwn, isObject, own, type Keyed } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldError } from '../../types/errors.js';
import { keysOf, MAX_PATH_LENGTH, type Keys } from '../values/paths.js';
import type { Place } from '../values/place.js';

export type Issue = readonly [keys: Keys, error: FieldError];

/** Our resolvers add their issues to the tree they return, which cannot hold every one. */
export const ISSUES = Symbol.for('optics.issues');

export const fromStandard = (issue: StandardSchemaV1.Issue): Issue => [
  Array.from(issue.path ?? [], (segment) => (isObject(segment) ? segment.key : segment)),
  {
    type: (own(issue, 'code') ?? own(issue, 'type') ?? 'schema') as string,
    message: issue.message,
  },
];

/** The errors of each place, in order. A path is followed as far as a tree of errors could. */
export function errorsByPlace(root: Place, issues: readonly Issue[]): Map<Place, FieldError[]> {
  const errors = new Map<Place, FieldError[]>();
  for (const [keys, error] of issues) {
    let place = root;
    for (const key of keys) {
      // The member of a Set has no key, and that of a Map may be an object.
      if (key == null || isObject(key)) break;
      // A list of errors cannot hold a key that every array has, such as `length`.
      if (Array.isArray(place.outline) && (key as PropertyKey) in []) break;
      place = place.child(key);
    }
    cached(errors, place, () => []).push(error);
  }
  return errors;
}

/** Text under `type` or `message` describes an error, unless a field has that name. */
const isError = (tree: Keyed, value: unknown): boolean =>
  ['type', 'message'].some((key) => typeof tree[key] === 'string' && !hasOwn(value, key));

const isMessage = (part: unknown): boolean =>
  typeof part === 'string' || (isObject(part) && isError(part, undefined));

/** A key that the values have is taken literally, dots and all. So is one that is no path. */
function keysBelow(value: unknown, key: string): Keys {
  try {
    return !key || hasOwn(value, key) ? [key] : keysOf(key);
  } catch {
    return [key];
  }
}

/** Reads nested and flat keys. */
export function issuesIn(tree: unknown, value: unknown, keys: Keys = []): Issue[] {
  if (keys.length > MAX_PATH_LENGTH) {
    fail('A form', `errors with no cycle, at most ${MAX_PATH_LENGTH} levels deep`, tree);
  }
  if (typeof tree === 'string') return [[keys, { type: 'manual', message: tree }]];
  if (!isObject(tree)) return [];
  if (tree[ISSUES]) return tree[ISSUES] as Issue[];

  // A list of messages goes by position only where the value has a row for each.
  if (Array.isArray(tree) && tree.every(isMessage) && !hasOwn(value, String(tree.length - 1)))
    return tree.flatMap((message) => issuesIn(message, undefined, keys));

  const describesError = isError(tree, value);
  const { type = 'manual', message = type, ...others } = tree;
  const below = Object.entries(describesError ? others : tree).flatMap(([key, part]) => {
    if (describesError && !hasOwn(value, key) && !isObject(part)) return [];
    const down = keysBelow(value, key);
    return issuesIn(part, (down as PropertyKey[]).reduce(own, value), [...keys, ...down]);
  });
  return describesError ? [[keys, { type, message } as FieldError], ...below] : below;
}
