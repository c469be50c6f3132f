// To learn whether an action has overwritten a write, it is run again on the state without that write.
// If the place then ends up the same, nothing of the write is left.
import { sameData } from '@optics/core/keys';
import { isPlainObject, own, type Keyed } from '@optics/internal';
import { applyAction } from '../actions/apply-action.js';
import { groupAction } from '../actions/format.js';
import type { Reduction } from '../actions/watchers.js';
import { without } from '../ownership/guests.js';
import { unlessRefused, valueIn, writeOf } from './places.js';
import type { Write } from './write.js';

/** Objects that are known to hold no key of redux-persist, or are being searched for one. */
const searched = new WeakSet();

/** redux-persist would save what a rehearsal makes, but passes on a state that lacks its key. */
function withoutPersistKeys(state: unknown): unknown {
  if (!isPlainObject(state) || searched.has(state)) return state;
  searched.add(state);
  let result: Keyed = '_persist' in state ? without(state, ['_persist']) : state;
  for (const [key, part] of Object.entries(result)) {
    const stripped = withoutPersistKeys(part);
    if (!Object.is(stripped, part)) result = { ...result, [key]: stripped };
  }
  if (result !== state) searched.delete(state);
  return result;
}

/** Only the writes' own top-level keys take part. */
function stateWithout(writes: readonly Write[], state: unknown): unknown {
  const undoings = writes.map(({ lens, states }) => writeOf(lens, valueIn(states.before, lens)));
  const undone = applyAction(state, { ...groupAction([], undoings) });
  const areas = writes.map(({ keys }) => keys[0]);
  return withoutPersistKeys(
    areas.every((key) => key !== undefined)
      ? Object.fromEntries(areas.map((key) => [key, own(undone, key)]))
      : undone,
  );
}

/** The writes are undone in the order given. Those that then make no difference are left `unknown`. */
function rehearseWithout(
  writes: readonly Write[],
  { before, action, after, rehearse }: Reduction,
): Record<'overwritten' | 'unknown', readonly Write[]> {
  const start = writes.length > 0 && unlessRefused(() => stateWithout(writes, before), undefined);
  const end = start && rehearse(start, action);
  if (!end) return { overwritten: [], unknown: [] };
  const isSameIn = (rehearsed: unknown, real: unknown, { fixed }: Write): boolean =>
    sameData(valueIn(rehearsed, fixed), withoutPersistKeys(valueIn(real, fixed)));
  const unknown = new Set(writes.filter((write) => isSameIn(start, before, write)));
  const overwritten = writes.filter((write) => !unknown.has(write) && isSameIn(end, after, write));
  return { overwritten, unknown: [...unknown] };
}

export function overwrittenInRehearsal(writes: readonly Write[], reduction: Reduction): Write[] {
  const { overwritten, unknown } = rehearseWithout([...writes].reverse(), reduction);
  // Writes may cancel out, as a like and an unlike do. In the other order, only the last is undone.
  return [...overwritten, ...rehearseWithout([...unknown].reverse(), reduction).overwritten];
}
