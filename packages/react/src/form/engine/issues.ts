// Errors as they come in, from a schema, a resolver or `setErrors`.
import { optic } from '@optics/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isObject, own } from '../../equality.js';
import { fail } from '../../fail.js';
import type { FieldError } from '../types/errors.js';

export type Issue = readonly [keys: readonly unknown[], error: FieldError];

/** Our resolvers add their issues to the tree they return, which cannot hold every one. */
export const ISSUES = Symbol.for('optics.issues');

export const keysOf = (path: string): readonly unknown[] =>
  optic().focus(path as '').path ??
  fail('A form', 'a path with no [*] and no negative index', path);

export const fromStandard = ({ path = [], message, ...rest }: StandardSchemaV1.Issue): Issue => [
  path.map((segment) => (isObject(segment) ? segment.key : segment)),
  { type: (own(rest, 'code') ?? own(rest, 'type') ?? 'schema') as string, message },
];

/** Reads nested and flat keys. A key that the values have is taken literally, dots and all. */
export function issuesIn(tree: unknown, value: unknown, keys: readonly unknown[] = []): Issue[] {
  if (typeof tree === 'string') return [[keys, { type: 'manual', message: tree }]];
  if (!isObject(tree)) return [];
  if (tree[ISSUES]) return tree[ISSUES] as Issue[];
  // In an error, `type` and `message` are text. A field of either name holds an object.
  const isError = typeof tree.message === 'string';
  const below = Object.entries(tree).flatMap(([key, part]) => {
    if (isError && !isObject(part)) return [];
    const literal = !key || (isObject(value) && Object.hasOwn(value, key));
    return issuesIn(part, own(value, key), [...keys, ...(literal ? [key] : keysOf(key))]);
  });
  const type = typeof tree.type === 'string' ? tree.type : 'manual';
  return isError ? [[keys, { type, message: tree.message as string }], ...below] : below;
}
