// A history at one moment, and what a change of the user's makes of it.
import { NONE } from '../../model/markers.js';
import { currentBatch } from '../subscriptions/scheduler.js';
import { EMPTY, withoutFirst } from './deque.js';
import { singlePlaceOf } from './single-place.js';
import { joinedToLast, withNewStep, type Steps } from './steps.js';

/** What decides whether a change joins the step before it. */
interface Occasion {
  readonly update: number;
  readonly time: number;
  readonly group: object | undefined;
  readonly place: readonly unknown[] | undefined;
}

export interface Timeline {
  readonly past: Steps;
  /** The value as it was last seen. It is `NONE` until the place has existed. */
  readonly present: unknown;
  /** Each step here is an undo, and the last is the next to take back. */
  readonly future: Steps;
  /** The occasion of the last change, while its step can still be joined. */
  readonly occasion?: Occasion | undefined;
}

export interface StepRules {
  readonly limit: number;
  readonly coalesce: number;
  /** A token for the group that is open. */
  readonly group: object | undefined;
}

export const startingAt = (present: unknown): Timeline => ({ past: EMPTY, present, future: EMPTY });

function isOneStep(last: Occasion, next: Occasion, coalesce: number): boolean {
  if (last.update === next.update) return true;
  if (last.group ?? next.group) return last.group === next.group;
  const { place } = next;
  if (!place || place.length !== last.place?.length || next.time - last.time > coalesce)
    return false;
  return last.place.every((key, index) => key === place[index]);
}

export function withChange(timeline: Timeline, value: unknown, rules: StepRules): Timeline {
  const { past, present, occasion: last } = timeline;
  if (present === NONE) return startingAt(value);
  const change = { before: present, after: value };
  const occasion = {
    update: currentBatch(),
    time: Date.now(),
    group: rules.group,
    place: rules.coalesce > 0 ? singlePlaceOf(change) : undefined,
  };
  const joins = last && past.length > 0 && isOneStep(last, occasion, rules.coalesce);
  const steps = joins ? joinedToLast(past, change) : withNewStep(past, change);
  return {
    past: steps.length > rules.limit ? withoutFirst(steps) : steps,
    present: value,
    future: EMPTY,
    occasion: steps.length < past.length ? undefined : occasion,
  };
}
