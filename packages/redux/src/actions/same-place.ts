import { cached, own } from '@optics/internal';
import type { Target } from './format.js';
import type { Fields } from './read-action.js';

/** The steps of a saved optic whose first argument is a key. */
export const KEYED_STEPS: ReadonlySet<string> = new Set(['prop', 'key', 'at', 'atOrElse', 'entry']);

/** Whether a step says for itself what a missing value means. */
export const takesMissing = (name: string): boolean => name === 'defined' || name === 'orElse';

/** Whether a step stays at the place where it is. */
export const keepsPlace = (name: string): boolean => takesMissing(name) || name === 'narrow';

/** No lens has this id, so a malformed action matches none. */
const NO_PLACE = 'none';

/**
 * A text that is the same for all spellings of a place. That of a place inside it begins with it.
 * The target may come from any action, so it is not trusted.
 */
export function placeIdOf({ path, optic }: Partial<Record<keyof Target, unknown>>): string {
  const steps = optic === undefined ? [] : own(optic, 'steps');
  if (!Array.isArray(path) || !Array.isArray(steps) || !steps.every(Array.isArray)) return NO_PLACE;
  const parts = steps
    .filter(([name]) => !keepsPlace(name as string))
    .map((step): unknown => (KEYED_STEPS.has(step[0] as string) ? step[1] : step));
  return [...(path as unknown[]), ...parts]
    .map((part) => `${JSON.stringify(typeof part === 'number' ? String(part) : part)}/`)
    .join('');
}

const placeIds = new WeakMap<Fields, string>();

/** It is worked out once, since each matcher and each pending write asks about the same action. */
export const placeIdOfAction = (action: Fields): string =>
  cached(placeIds, action, () => placeIdOf(action));
