// Inputs give text. A choice among numbers or booleans goes back to the type that the field holds.
import { cached } from '@optics/internal';

export function choiceLike(sample: unknown, text: string): unknown {
  if (typeof sample === 'number') {
    if (text === '') return null;
    return Number.isNaN(Number(text)) ? text : Number(text);
  }
  const isFlag = typeof sample === 'boolean' && (text === 'true' || text === 'false');
  return isFlag ? text === 'true' : text;
}

export const memberLike = (sample: unknown, text: string): unknown =>
  choiceLike(Array.isArray(sample) ? sample[0] : undefined, text);

const texts = new WeakMap<readonly unknown[], Set<string>>();

/** Each box of a group asks, so the list is read once for all of them. */
export const hasMember = (list: readonly unknown[], text: string): boolean =>
  cached(texts, list, () => new Set(list.map(String))).has(text);

/** Choices have no order, so the same ones as at the start are the default again. */
export function orDefault(chosen: readonly unknown[], initial: unknown): unknown {
  const isSame =
    Array.isArray(initial) &&
    initial.length === chosen.length &&
    chosen.every((member) => hasMember(initial, String(member)));
  return isSame ? initial : chosen;
}
