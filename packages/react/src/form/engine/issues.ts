// Errors as they come in, from a schema, a resolver or `setErrors`.
import { optic } from '@optics/core';
import { fail, isObject, own } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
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
  const isField = (key: string): boolean => isObject(value) && Object.hasOwn(value, key);
  // Text under `type` or `message` describes an error, unless a field has that name.
  const isError = ['type', 'message'].some((key) => typeof tree[key] === 'string' && !isField(key));
  const { type = 'manual', message = type, ...others } = tree;
  const below = Object.entries(isError ? others : tree).flatMap(([key, part]) =>
    isError && !isField(key) && !isObject(part)
      ? []
      : issuesIn(part, own(value, key), [...keys, ...(!key || isField(key) ? [key] : keysOf(key))]),
  );
  return isError ? [[keys, { type, message } as FieldError], ...below] : below;
}
