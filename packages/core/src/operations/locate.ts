import { followAll, limitedKeysOf } from '../engine/follow.js';
import { explainedByRead } from '../engine/reread.js';
import { requireOptic } from '../errors/require-optic.js';
import { FOLD } from '../model/kinds.js';
import type { Fold } from '../types/named-kinds.js';

/**
 * Every focus, with the keys that lead to it. A focus that a function computes has the path of the
 * stored value it comes from. A member of a Set is its own key.
 *
 * @example
 * locate(optic<{ tags: string[] }>().focus('tags[-1]'), { tags: ['a', 'b'] }); // => [[['tags', 1], 'b']]
 */
export function locate<S, A>(optic: Fold<S, A>, source: S): [path: unknown[], value: A][] {
  const steps = requireOptic('locate', optic, FOLD, 'an optic that reads');
  try {
    // The deepest paths come last, and one that is too long should fail before the rest are built.
    return followAll(steps, { value: source })
      .reverse()
      .map((cursor): [unknown[], A] => [limitedKeysOf(cursor, 'locate'), cursor.value as A])
      .reverse();
  } catch (error) {
    throw explainedByRead(error, steps, source, 'locate');
  }
}
