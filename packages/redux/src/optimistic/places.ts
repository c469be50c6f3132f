// Reading and writing a lens's place in any state, even one from before that place existed.
import { OpticError } from '@optics/core';
import type { Change } from '@optics/core/merge';
import { removeAction, setAction, type LensAction } from '../actions/format.js';
import { keepsPlace } from '../actions/same-place.js';
import { savedOptic, type Steps } from '../group/deeper.js';
import { createInner, type Inner } from '../group/inner.js';

export function unlessRefused<Value>(run: () => Value, fallback: Value): Value {
  try {
    return run();
  } catch (error) {
    if (error instanceof OpticError) return fallback;
    throw error;
  }
}

export const valueIn = (state: unknown, { read }: Inner): unknown =>
  unlessRefused(() => read(state), undefined);

/** `undefined` removes the place, as it is what a missing place reads. */
export const withValue = (state: unknown, { place }: Inner, value: unknown): unknown =>
  unlessRefused(() => (value === undefined ? place.remove(state) : place.set(value, state)), state);

/** The action that does as `withValue` does. */
export const writeOf = (
  { id, target }: Pick<Inner, 'id' | 'target'>,
  value: unknown,
): LensAction => (value === undefined ? removeAction(id, target) : setAction(id, target, value));

/** What a change of whole states does at one place. */
export const changeAt = (lens: Inner, { before, after }: Change<unknown>): Change<unknown> => ({
  before: valueIn(before, lens),
  after: valueIn(after, lens),
});

const isPlainKey = ([name]: Steps[number]): boolean => ['prop', 'key', 'entry'].includes(name);

/** A lens's steps up to the first that may lead elsewhere after a write, as an index or a search does. */
function stepsThatStay({ target }: Inner): Steps {
  const steps = target.optic?.steps ?? [];
  const moving = steps.findIndex((step) => !isPlainKey(step) && !keepsPlace(step[0]));
  const staying = moving < 0 ? steps : steps.slice(0, moving);
  return staying.slice(0, staying.findLastIndex(isPlainKey) + 1);
}

/** The lens of the innermost place, at or around this one, that no write can move. */
export function fixedPlaceAround(lens: Inner): Inner {
  const { path, optic } = lens.target;
  const steps = stepsThatStay(lens);
  if (steps.length === (optic?.steps.length ?? 0)) return lens;
  return createInner(lens.id, steps.length > 0 ? { path, optic: savedOptic(steps) } : { path });
}

/** The keys that lead to that place. */
export const fixedKeysOf = (lens: Inner): string[] =>
  [
    ...lens.target.path,
    ...stepsThatStay(lens)
      .filter(isPlainKey)
      .map(([, key]) => key),
  ].map(String);
