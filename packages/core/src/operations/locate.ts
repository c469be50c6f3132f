import { fromEnd } from '../data/lookup.js';
import { SELECTS, TESTS, WRITE_ONLY } from '../engine/flags.js';
import { readAll } from '../engine/read.js';
import { stepsIn, type Step, type Steps } from '../engine/step.js';
import { stepsOf } from '../engine/steps-of.js';
import { inContext } from '../errors/in-context.js';
import { refuse } from '../errors/refuse.js';
import { MAX_LOCATED_KEYS } from '../limits.js';
import { childrenOf } from '../steps/descent.js';
import type { Fold } from '../types/named-kinds.js';

/** A path as a linked list, so that going one key deeper copies nothing. */
type Trail = { readonly key: unknown; readonly parent: Trail; readonly length: number } | undefined;

interface Cursor {
  readonly value: unknown;
  readonly trail: Trail;
  /** The value was computed, so keys inside it are not places in the source. */
  readonly computed?: boolean | undefined;
  /** After `reshape`: where each of the value's fields is really stored. */
  readonly parts?: ReadonlyMap<string, Cursor> | undefined;
}

function inside(cursor: Cursor, key: unknown, value: unknown): Cursor {
  const part = cursor.parts?.get(String(key));
  if (part) return { ...part, value };
  if (cursor.computed) return { value, trail: cursor.trail, computed: true };
  const length = (cursor.trail?.length ?? 0) + 1;
  if (length > MAX_LOCATED_KEYS) refuse(`paths of at most ${MAX_LOCATED_KEYS} keys`, length);
  return { value, trail: { key, parent: cursor.trail, length } };
}

function descend(children: Steps, root: Cursor): Cursor[] {
  const found: Cursor[] = [];
  const stack = [root];
  for (let cursor = stack.pop(); cursor; cursor = stack.pop()) {
    found.push(cursor);
    for (const child of follow(children, cursor, '').reverse()) stack.push(child);
  }
  return found;
}

const partsOf = (step: Step, cursor: Cursor): Map<string, Cursor> =>
  new Map(
    Object.entries(step.args[0] as object).map(([name, part]) => [
      name,
      follow(stepsIn(part) as Steps, cursor, '')[0] as Cursor,
    ]),
  );

function advance(step: Step, cursor: Cursor): Cursor[] {
  const children = childrenOf(step);
  if (children) {
    // This visit refuses cycles.
    step.visit?.(cursor.value, () => false);
    return descend(children, cursor);
  }
  if (step.visit && step.flags & SELECTS) {
    const found: Cursor[] = [];
    step.visit(cursor.value, (value, key) => !found.push(inside(cursor, key, value)));
    return found;
  }
  return readAll([step], '', cursor.value).map((value) => {
    if (step.flags & SELECTS || step.name === 'atOrElse') {
      return inside(cursor, fromEnd(cursor.value, step.args[0]), value);
    }
    if (step.flags & TESTS || step.name === 'orElse' || step.name === 'pick') {
      return { ...cursor, value };
    }
    const parts = step.name === 'reshape' ? partsOf(step, cursor) : undefined;
    return { value, trail: cursor.trail, computed: true, parts };
  });
}

const follow = (steps: Steps, start: Cursor, operation: string): Cursor[] =>
  steps.reduce(
    (cursors, step, index) => {
      try {
        return cursors.flatMap((cursor) => advance(step, cursor));
      } catch (error) {
        throw inContext(error, steps, index, operation);
      }
    },
    [start],
  );

function keysOf(trail: Trail): unknown[] {
  const keys: unknown[] = [];
  for (let link = trail; link; link = link.parent) keys.push(link.key);
  return keys.reverse();
}

/**
 * Every focus, with the keys that lead to it. A focus that a function computes has the path of the
 * stored value it comes from. A member of a Set is its own key.
 *
 * @example
 * locate(optic<{ tags: string[] }>().focus('tags[-1]'), { tags: ['a', 'b'] }); // => [[['tags', 1], 'b']]
 */
export function locate<S, A>(optic: Fold<S, A>, source: S): [path: unknown[], value: A][] {
  const steps = stepsOf(optic, 'locate', WRITE_ONLY, 'an optic that reads');
  return follow(steps, { value: source, trail: undefined }, 'locate').map(({ trail, value }) => [
    keysOf(trail),
    value as A,
  ]);
}
