import { optic } from '@optics/core';

/**
 * The `[view, update]` pair for one key, to spread into `useLens`.
 *
 * @example
 * const [view, update] = lensForProp('tide');
 * view(update({ tide: 'low' }, 'high')); // => 'high'
 */
export function lensForProp<Key extends PropertyKey>(
  key: Key,
): [
  view: <S extends Partial<Record<Key, unknown>>>(whole: S) => S[Key],
  update: <S extends Partial<Record<Key, unknown>>>(whole: S, part: S[Key]) => S,
] {
  const { get, set } = optic<Record<PropertyKey, unknown>>().prop(key);
  return [get as never, (whole, part) => set(part, whole) as typeof whole];
}
