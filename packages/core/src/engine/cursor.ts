// Going through one step while keeping the keys that were passed.
import type { Cursor } from '../model/cursor.js';
import { NONE } from '../model/markers.js';
import { COMPUTES, SELECTS } from '../model/roles.js';
import type { SingleStep, Step, Steps } from '../model/step.js';

/** The cursors that one step leads to. */
export type Advance = (step: Step, cursor: Cursor) => Cursor[];

const asFieldName = (key: unknown): PropertyKey => (typeof key === 'symbol' ? key : String(key));

/** The cursor of a value that lies under `key`. */
export function inside(cursor: Cursor, key: unknown, value?: unknown): Cursor {
  const part = cursor.parts?.get(asFieldName(key));
  if (part) return { ...part, value };
  if (cursor.computed) return { value, trail: cursor.trail, computed: true };
  return { value, trail: { key, trail: cursor.trail } };
}

/** The cursor of one focus of a step. A traversal gives the `key` of each. */
export function cursorOf(focus: unknown, step: Step, from: Cursor, key?: unknown): Cursor {
  if (step.cursorAt) return step.cursorAt(focus, from, key);
  if (step.keyIn) return inside(from, step.keyIn(from.value), focus);
  if (step.role === SELECTS) return inside(from, step.path ? step.path[0] : key, focus);
  if (!step.parts && step.role !== COMPUTES) return { ...from, value: focus };
  const parts = step.parts?.map(
    ([name, steps]) => [name, follow(steps, from, advanceOne)[0] as Cursor] as const,
  );
  return { value: focus, trail: from.trail, computed: true, parts: new Map(parts) };
}

/** The `Advance` of a step with one focus at most. */
export function advanceOne(step: Step, cursor: Cursor): Cursor[] {
  if (step.search) {
    const found = step.search(cursor.value);
    return found ? [inside(cursor, ...found)] : [];
  }
  const focus = (step as SingleStep).read(cursor.value);
  return focus === NONE ? [] : [cursorOf(focus, step, cursor)];
}

/** The cursors that some steps lead to, one step after another. */
export const follow = (steps: Steps, start: Cursor, advance: Advance): Cursor[] =>
  steps.reduce((cursors, step) => cursors.flatMap((cursor) => advance(step, cursor)), [start]);

export function keysOf({ trail }: Cursor): unknown[] {
  const keys: unknown[] = [];
  for (let link = trail; link; link = link.trail) keys.push(link.key);
  return keys.reverse();
}

/** The keys to what lies under some more keys, counted from a cursor's value. */
export const keysBelow = (cursor: Cursor, below: readonly unknown[]): unknown[] =>
  keysOf(below.reduce<Cursor>((above, key) => inside(above, key), cursor));
