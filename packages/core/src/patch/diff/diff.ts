import { OpticError } from '../../errors/optic-error.js';
import { isRefusal, refuseArgument } from '../../errors/refuse.js';
import { NONE } from '../../model/markers.js';
import type { Keyed } from '../../model/values.js';
import { assertNoCycle, cycleCheck } from '../../json/cycles.js';
import { isSameLeaf } from '../../json/equality.js';
import { isJsonArray, isJsonObject, memberOf } from '../../json/values.js';
import type { PatchOperation } from '../operation.js';
import { pointerBelow, shortened } from '../pointer.js';
import { compareLists, type Note } from './compare-lists.js';

/** Two values for one place. A side that has nothing there is `NONE`. */
interface Difference {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
  readonly depth: number;
}

const orNone = (value: unknown): unknown => (value === undefined ? NONE : value);

function compareObjects(before: Keyed, after: Keyed, note: Note): void {
  for (const key of Object.keys(before)) {
    const fresh = memberOf(after, key);
    if (before[key] !== fresh) note(key, orNone(before[key]), orNone(fresh));
  }
  for (const key of Object.keys(after)) {
    if (!Object.hasOwn(before, key)) note(key, NONE, orNone(after[key]));
  }
}

/** The differences one level down, or `undefined` if the value must be replaced whole. */
function differencesInside({ path, before, after, depth }: Difference): Difference[] | undefined {
  const inside: Difference[] = [];
  const note: Note = (key, old, fresh) => {
    inside.push({ path: pointerBelow(path, key), before: old, after: fresh, depth: depth + 1 });
  };
  if (isJsonArray(before) && isJsonArray(after)) {
    compareLists(before, after, note);
    // No operation can carry `undefined` through JSON, but a whole list can: there it becomes `null`.
    return inside.some((difference) => difference.after === undefined) ? undefined : inside;
  }
  if (!isJsonObject(before) || !isJsonObject(after)) return undefined;
  compareObjects(before, after, note);
  return inside;
}

function operationFor({ path, before, after }: Difference): PatchOperation {
  if (after === NONE) return { op: 'remove', path };
  return { op: before === NONE ? 'add' : 'replace', path, value: after };
}

/**
 * The JSON Patch that turns `before` into `after`. It skips what the two share by identity. A value
 * that JSON has no form for, such as a Date, is replaced whole. The inverse is `diff(after, before)`.
 *
 * In a list, one element that comes or goes is one operation. When several change at once, rows are
 * matched by identity, then by `id`, then by content. A row that moves is a `remove` and an `add`.
 * The patch is always right but not always the shortest, above all in a list of a few values that
 * repeat. Its values are those of `after`, not copies.
 *
 * - A Date, Map, Set or instance is replaced, unless it is the same object or an equal Date.
 * - A key that holds `undefined` counts as missing, as in JSON.
 * - `undefined` written into a list replaces the list, since no operation can carry it through
 *   JSON.
 * - Symbol keys and the order of keys are ignored.
 *
 * @example
 * diff({ tags: ['a', 'c'] }, { tags: ['a', 'b', 'c'] }); // => [{ op: 'add', path: '/tags/1', value: 'b' }]
 */
export function diff(before: unknown, after: unknown): PatchOperation[] {
  if (after === undefined && before !== undefined) refuseArgument('diff', 'a document', after);
  const patch: PatchOperation[] = [];
  const check = cycleCheck();
  const cleared = new Set<unknown>();
  const waiting: Difference[] = [{ path: '', before, after, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (isSameLeaf(next.before, next.after)) continue;
    try {
      const inside = differencesInside(next);
      if (inside) {
        check(next.before, next.depth);
        for (const difference of inside.reverse()) waiting.push(difference);
      } else {
        assertNoCycle(next.after, cleared);
        patch.push(operationFor(next));
      }
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const { path } = next;
      const details = { operation: 'diff', path, found: error.found };
      throw new OpticError(`diff '${shortened(path)}' ${error.message}`, details);
    }
  }
  return patch;
}
