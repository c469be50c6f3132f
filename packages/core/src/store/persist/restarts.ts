// A `persist` in an effect stops and starts again. The new one must not take what the old one
// restored for the initial value, nor an edit that is not saved yet for something to restore over.
import { sameData } from '../../identity/same-data.js';
import { NONE } from '../../model/markers.js';
import { storeOf } from '../history/outside-writes.js';
import type { Observable } from '../focus/observable.js';
import { FocusNode } from '../focus/focus-node.js';
import { stepsOf } from '../paths/path-node.js';
import { stepId } from '../../model/step-id.js';
import { parseSaved } from './format.js';
import type { Replica } from './replica.js';
import type { AnyOptions, PersistStorage } from './types.js';

/** What a `persist` leaves behind when it stops. */
export interface Stopped {
  readonly key: string | null;
  readonly followedKey: boolean;
  readonly storage: PersistStorage;
  /** The value when it stopped. */
  readonly value: unknown;
  /** Ends its work, and gives what it knew. */
  readonly handOver: (() => Pick<Replica, 'local' | 'memory'>) | undefined;
}

/** What all the calls of `persist` on one place share. */
export interface PlaceRecord {
  /** The value before any of them restored something, or `NONE` until the place has existed. */
  initial: unknown;
  /** The place did not exist at first, so its initial value may have come with a user. */
  readonly isLate: boolean;
  /** The last one that has stopped. Only the next one gets it. */
  stopped?: Stopped | undefined;
}

/** Each row of a list may have a `persist` of its own, and rows come and go. */
const MAX_PLACES = 100;

const byStore = /* @__PURE__ */ new WeakMap<object, Map<string, PlaceRecord>>();

function firstRecordOf(place: Observable): PlaceRecord {
  try {
    const initial = place.read();
    return { initial, isLate: initial === NONE };
  } catch {
    // The first read of the storage reports it.
    return { initial: NONE, isLate: true };
  }
}

export function recordOf(place: Observable): PlaceRecord {
  const id = place instanceof FocusNode ? stepsOf(place).map(stepId).join() : '';
  const places = byStore.get(storeOf(place)) ?? new Map<string, PlaceRecord>();
  const record = places.get(id) ?? firstRecordOf(place);
  places.delete(id);
  byStore.set(storeOf(place), places.set(id, record));
  for (const oldest of [...places.keys()].slice(0, -MAX_PLACES)) places.delete(oldest);
  return record;
}

function writersIn(text: string, options: AnyOptions): string[] {
  try {
    return Object.keys(parseSaved(text, options).writers ?? {});
  } catch {
    return [];
  }
}

/**
 * Lets a new replica go on where a stopped one ended, if `text` shows that both have the same data.
 * One key in two storages may be two users', and the object of a storage may be made anew each time.
 */
export function resume(
  replica: Replica,
  stopped: Stopped,
  text: string | null,
  { storage, options }: { readonly storage: PersistStorage; readonly options: AnyOptions },
): void {
  const old = stopped.handOver?.();
  const isUntouched = Object.is(replica.memory.base, stopped.value);
  // An application that has put the initial value back, as on signing out, has made no edit.
  if (!old || (!isUntouched && sameData(replica.memory.base, replica.local.initial()))) return;

  const known = Object.keys(old.memory.log.writers);
  const hasNoSigns = text === null || known.length === 0;
  const isFamiliar = (found: string): boolean =>
    found === old.memory.stored?.text || writersIn(found, options).some((it) => known.includes(it));
  const isSameData =
    (hasNoSigns && storage === stopped.storage) || (text !== null && isFamiliar(text));
  if (!isSameData) return;

  const sides = { base: stopped.value, mine: replica.local.read(), theirs: old.local.read() };
  replica.local.restore(replica.merged(sides), 'load', () => (replica.memory = old.memory));
}
