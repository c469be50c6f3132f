import { copierOf } from '../data/container-of.js';
import { entriesOf } from '../data/elements.js';
import { inside } from '../engine/cursor.js';
import { refuse } from '../errors/refuse.js';
import { show } from '../errors/show.js';
import { TRAVERSAL } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import { SELECTS } from '../model/roles.js';
import type { Entry, ManyStep, StepUpdate } from '../model/step.js';
import { isMap, OBJECT_TAG, tagOf } from '../model/values.js';

const keyedEntriesOf = (source: unknown): Entry[] =>
  isMap(source) || tagOf(source) === OBJECT_TAG
    ? entriesOf(source)
    : refuse('a record or Map', source);

/** A copy that has the `renamed` entries in place of the `old` ones. */
function withEntries(source: unknown, old: readonly Entry[], renamed: readonly Entry[]): unknown {
  const copyWith = copierOf(source);
  // A key keeps its place while it exists, so all of them go before the first comes back.
  const removals = old.map(([key]): Entry => [key, REMOVE]);
  return copyWith(copyWith(source, removals), renamed);
}

/** What a write gave for a key, as the source would hold it. A record's keys are text. */
function asKeyOf(source: unknown, given: unknown): unknown {
  if (given === REMOVE || isMap(source)) return given;
  return typeof given === 'string' || typeof given === 'number'
    ? String(given)
    : refuse('a key', given);
}

const renameKeys: StepUpdate = (source, next, change) => {
  const entries = keyedEntriesOf(source);
  const oldKeys = new Map<unknown, unknown>();
  const renamed: Entry[] = [];
  let reached = false;
  let changed = false;
  for (const [key, value] of entries) {
    const given = next(key, change, key);
    reached ||= given !== NONE;
    const newKey = given === NONE ? key : asKeyOf(source, given);
    changed ||= !Object.is(newKey, key);
    if (newKey === REMOVE) continue;
    if (oldKeys.has(newKey)) {
      refuse(`different keys for ${show(oldKeys.get(newKey))} and ${show(key)}`, newKey);
    }
    oldKeys.set(newKey, key);
    renamed.push([newKey, value]);
  }
  if (!changed) return reached ? source : NONE;
  return withEntries(source, entries, renamed);
};

/** Every key of a record or Map. The path of a key is that of its entry. */
export const keysStep = (): ManyStep => ({
  name: 'keys',
  args: [],
  kind: TRAVERSAL,
  role: SELECTS,
  // A Map's key may be an object, but what is inside it has no path.
  cursorAt: (focus, from, key) => ({ ...inside(from, key, focus), computed: true }),
  trace(refusal) {
    refusal.at = [refusal.lastKey];
  },
  visit: (source, visitor) => keyedEntriesOf(source).some(([key]) => visitor(key, key)),
  update: renameKeys,
});
