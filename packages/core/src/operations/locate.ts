import { inContext } from '../engine/in-context.js';
import { readAll } from '../engine/read.js';
import { refuse } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { FOLD } from '../model/kinds.js';
import { MAX_LOCATED_KEYS } from '../model/limits.js';
import type { Part, Step, Steps } from '../model/step.js';
import { assertNoCycle } from '../steps/descendants.js';
import type { Fold } from '../types/named-kinds.js';

/** A path as a linked list, so that going one key deeper copies nothing. */
type Trail = { readonly key: unknown; readonly parent: Trail; readonly length: number } | undefined;

/** A value, and the way to it. */
interface Cursor {
  readonly value: unknown;
  readonly trail: Trail;
  /** The value was computed, so keys inside it are not places in the source. */
  readonly computed?: boolean;
  /** After `reshape`: where each of the value's fields is really stored. */
  readonly parts?: ReadonlyMap<PropertyKey, Cursor>;
}

const asFieldName = (key: unknown): PropertyKey => (typeof key === 'symbol' ? key : String(key));

/** The cursor of a value that lies under `key`. */
function inside(cursor: Cursor, key: unknown, value: unknown): Cursor {
  const part = cursor.parts?.get(asFieldName(key));
  if (part) return { ...part, value };
  if (cursor.computed) return { value, trail: cursor.trail, computed: true };
  const length = (cursor.trail?.length ?? 0) + 1;
  if (length > MAX_LOCATED_KEYS) refuse(`paths of at most ${MAX_LOCATED_KEYS} keys`, length);
  return { value, trail: { key, parent: cursor.trail, length } };
}

/** A node and all below it, parents first. */
function descend(children: Steps, root: Cursor): Cursor[] {
  const found: Cursor[] = [];
  const stack = [root];
  for (let cursor = stack.pop(); cursor; cursor = stack.pop()) {
    found.push(cursor);
    for (const child of follow(children, cursor).reverse()) stack.push(child);
  }
  return found;
}

const locateParts = (parts: readonly Part[], cursor: Cursor): Map<PropertyKey, Cursor> =>
  new Map(parts.map(([name, steps]) => [name, follow(steps, cursor)[0] as Cursor]));

/** The cursor of one focus of a step. */
function cursorOf(focus: unknown, step: Step, from: Cursor): Cursor {
  if (step.keyIn) return inside(from, step.keyIn(from.value), focus);
  if (step.role === 'selects') return inside(from, step.path?.[0], focus);
  const computed: Cursor = { value: focus, trail: from.trail, computed: true };
  if (step.parts) return { ...computed, parts: locateParts(step.parts, from) };
  return step.role === 'computes' ? computed : { ...from, value: focus };
}

function advance(step: Step, cursor: Cursor): Cursor[] {
  if (step.children) {
    assertNoCycle(step, cursor.value);
    return descend(step.children, cursor);
  }
  if (step.search) {
    const found = step.search(cursor.value);
    return found ? [inside(cursor, ...found)] : [];
  }
  if (step.visit && step.role === 'selects') {
    const found: Cursor[] = [];
    step.visit(cursor.value, (element, key) => {
      found.push(inside(cursor, key, element));
    });
    return found;
  }
  return readAll([step], cursor.value).map((focus) => cursorOf(focus, step, cursor));
}

function follow(steps: Steps, start: Cursor, operation?: string): Cursor[] {
  let cursors = [start];
  for (const [index, step] of steps.entries()) {
    try {
      cursors = cursors.flatMap((cursor) => advance(step, cursor));
    } catch (error) {
      throw inContext(error, { steps, index, operation });
    }
  }
  return cursors;
}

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
  const steps = requireOptic('locate', optic, FOLD, 'an optic that reads');
  const cursors = follow(steps, { value: source, trail: undefined }, 'locate');
  return cursors.map(({ trail, value }) => [keysOf(trail), value as A]);
}
