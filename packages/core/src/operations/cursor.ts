// Following steps while keeping the keys that were passed.
import { NONE } from '../model/markers.js';
import type { SingleStep, Step, Steps } from '../model/step.js';

/** A path as a linked list, so that going one key deeper copies nothing. */
type Trail = { readonly key: unknown; readonly parent: Trail; readonly length: number } | undefined;

/** A value, and the way to it. */
export interface Cursor {
  readonly value: unknown;
  readonly trail?: Trail;
  /** The value was computed, so keys inside it are not places in the source. */
  readonly computed?: boolean;
  /** After `reshape`: where each of the value's fields is really stored. */
  readonly parts?: ReadonlyMap<PropertyKey, Cursor>;
}

/** The cursors that one step leads to. */
export type Advance = (step: Step, cursor: Cursor) => Cursor[];

const asFieldName = (key: unknown): PropertyKey => (typeof key === 'symbol' ? key : String(key));

/** The cursor of a value that lies under `key`. */
export function inside(cursor: Cursor, key: unknown, value?: unknown): Cursor {
  const part = cursor.parts?.get(asFieldName(key));
  if (part) return { ...part, value };
  if (cursor.computed) return { value, trail: cursor.trail, computed: true };
  const length = (cursor.trail?.length ?? 0) + 1;
  return { value, trail: { key, parent: cursor.trail, length } };
}

/** The cursor of one focus of a step. */
export function cursorOf(focus: unknown, step: Step, from: Cursor): Cursor {
  if (step.keyIn) return inside(from, step.keyIn(from.value), focus);
  if (step.role === 'selects') return inside(from, step.path?.[0], focus);
  if (!step.parts && step.role !== 'computes') return { ...from, value: focus };
  const parts = step.parts?.map(
    ([name, steps]) => [name, follow(steps, from, advanceOne)[0] as Cursor] as const,
  );
  return { value: focus, trail: from.trail, computed: true, parts: new Map(parts) };
}

/** For a step with one focus at most. */
export function advanceOne(step: Step, cursor: Cursor): Cursor[] {
  if (step.search) {
    const found = step.search(cursor.value);
    return found ? [inside(cursor, ...found)] : [];
  }
  const focus = (step as SingleStep).read(cursor.value);
  return focus === NONE ? [] : [cursorOf(focus, step, cursor)];
}

export const follow = (steps: Steps, start: Cursor, advance: Advance): Cursor[] =>
  steps.reduce((cursors, step) => cursors.flatMap((cursor) => advance(step, cursor)), [start]);

export function keysOf({ trail }: Cursor): unknown[] {
  const keys: unknown[] = [];
  for (let link = trail; link; link = link.parent) keys.push(link.key);
  return keys.reverse();
}
