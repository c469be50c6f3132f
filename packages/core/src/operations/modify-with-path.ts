import { limitedKeysOf } from '../engine/follow.js';
import { startRun, updateTracked } from '../engine/tracked.js';
import { requireFunction } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import type { TrackedChange } from '../model/cursor.js';
import { TRAVERSAL } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { Steps } from '../model/step.js';
import type { Traversal } from '../types/named-kinds.js';

/** The write behind `modifyWithPath` and `transform`, whose signatures say what `given` takes. */
export function writeWithPaths(
  operation: string,
  steps: Steps,
  given: (value: never, path: never) => unknown,
  source: unknown,
): unknown {
  requireFunction(operation, given);
  const change: TrackedChange = (focus, cursor) =>
    given(focus as never, limitedKeysOf(cursor, operation) as never);
  const result = updateTracked({ steps, change, run: startRun('bottom up'), operation }, source, {
    value: source,
  });
  return result === NONE ? source : result;
}

/**
 * `modify`, with the path of each focus as `locate` gives it.
 *
 * @example
 * const seats = optic<{ seat: string }[]>().focus('[*].seat');
 * modifyWithPath(seats, (row, [index]) => row + String(index), [{ seat: 'A' }]); // => [{ seat: 'A0' }]
 */
export function modifyWithPath<S, A>(
  optic: Traversal<S, A>,
  change: (value: A, path: unknown[]) => A,
  source: S,
): S {
  const steps = requireOptic('modifyWithPath', optic, TRAVERSAL, 'an optic that can modify');
  return writeWithPaths('modifyWithPath', steps, change, source) as S;
}
