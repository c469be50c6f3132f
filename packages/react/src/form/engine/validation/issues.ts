// Errors as they come in, from a schema, a resolver or `setErrors`.
import { cached, fail, hasOwn, isObject, own, type Keyed } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldError } from '../../types/errors.js';
import { setMeta } from '../meta/set-meta.js';
import { notify } from '../tree/listeners.js';
import { keysOf, MAX_PATH_LENGTH, type Keys } from '../tree/paths.js';
import type { FormNode } from '../tree/node.js';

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

/** The errors of each node, in order. A path is followed as far as a tree of errors could. */
export function errorsByNode(
  root: FormNode,
  issues: readonly Issue[],
): Map<FormNode, FieldError[]> {
  const errors = new Map<FormNode, FieldError[]>();
  for (const [keys, error] of issues) {
    let node = root;
    for (const key of keys) {
      // The member of a Set has no key, and that of a Map may be an object.
      if (key == null || isObject(key)) break;
      // A list of errors cannot hold a key that every array has, such as `length`.
      if (node.isList && (key as PropertyKey) in []) break;
      node = node.child(key);
    }
    cached(errors, node, () => []).push(error);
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

/** Puts errors from outside the form on their nodes, and gives those of each node. */
export function addManualErrors(root: FormNode, given: unknown): Map<FormNode, FieldError[]> {
  const errors = errorsByNode(root, issuesIn(given, root.value));
  errors.forEach((manualErrors, node) => setMeta(node, { manualErrors }));
  notify(root);
  return errors;
}
