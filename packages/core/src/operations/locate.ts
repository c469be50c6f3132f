import { inContext } from '../engine/in-context.js';
import { readAll } from '../engine/read.js';
import { refuse } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { FOLD } from '../model/kinds.js';
import { MAX_LOCATED_KEYS } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import { assertNoCycle } from '../steps/descendants.js';
import type { Fold } from '../types/named-kinds.js';
import { advanceOne, cursorOf, follow, inside, keysOf, type Cursor } from './cursor.js';

/** A node and all below it, parents first. */
function descend(children: Steps, root: Cursor): Cursor[] {
  const found: Cursor[] = [];
  const stack = [root];
  for (let cursor = stack.pop(); cursor; cursor = stack.pop()) {
    found.push(cursor);
    for (const child of follow(children, cursor, advance).reverse()) stack.push(child);
  }
  return found;
}

function advance(step: Step, cursor: Cursor): Cursor[] {
  const cursors = cursorsAfter(step, cursor);
  for (const { trail } of cursors) {
    if (trail && trail.length > MAX_LOCATED_KEYS)
      refuse(`paths of at most ${MAX_LOCATED_KEYS} keys`, trail.length);
  }
  return cursors;
}

function cursorsAfter(step: Step, cursor: Cursor): Cursor[] {
  if (!step.visit) return advanceOne(step, cursor);
  if (step.children) {
    assertNoCycle(step, cursor.value);
    return descend(step.children, cursor);
  }
  if (step.role !== 'selects')
    return readAll([step], cursor.value).map((focus) => cursorOf(focus, step, cursor));
  const found: Cursor[] = [];
  step.visit(cursor.value, (element, key) => {
    found.push(inside(cursor, key, element));
  });
  return found;
}

/**
 * Every focus, with the keys that lead to it. A focus that a function computes has the path of the
 * stored value it comes from. A member of a Set is its own key.
 *
 * @example
 * locate(optic<{ tags: string[] }>().focus('tags[-1]'), { tags: ['a', 'b'] }); // => [[['tags', 1], 'b']]
 */
export function locate<S, A>(optic: Fold<S, A>, source: S): [path: unknown[], value: A][] {
  const steps = requireOptic('locate', optic, FOLD, 'an optic that reads');
  let cursors: Cursor[] = [{ value: source }];
  for (const [index, step] of steps.entries()) {
    try {
      cursors = cursors.flatMap((cursor) => advance(step, cursor));
    } catch (error) {
      throw inContext(error, { steps, index, operation: 'locate' });
    }
  }
  return cursors.map((cursor) => [keysOf(cursor), cursor.value as A]);
}
