// A `persist` in an effect stops and starts again. The new one must not take what the old one
// restored for the initial value, nor an edit that is not saved yet for something to restore over.
import { sameData } from '../../identity/same-data.js';
import { storeOf } from '../history/outside-writes.js';
import type { Watched } from '../read-focus.js';
import { Spot } from '../spot.js';
import { stepId } from '../step-identity.js';
import { parseSaved } from './format.js';
import type { Replica } from './replica.js';
import type { AnyOptions, PersistStorage } from './types.js';

/** What a `persist` leaves behind when it stops. */
export interface Stopped {
  readonly key: string | null;
  readonly followedKey: boolean;
  readonly storage: PersistStorage;
  readonly initial: unknown;
  /** The value when it stopped. */
  readonly value: unknown;
  /** Ends its work, and gives what it knew. */
  readonly handOver: (() => Pick<Replica, 'local' | 'memory'>) | undefined;
}

/** Each row of a list may have a `persist` of its own, and rows come and go. */
const MAX_PLACES = 100;

const byStore = /* @__PURE__ */ new WeakMap<object, Map<string, Stopped>>();

const idOf = (place: Watched): string =>
  place instanceof Spot ? place.steps.map(stepId).join() : '';

export function noteStop(place: Watched, stopped: Stopped): void {
  const places = byStore.get(storeOf(place)) ?? new Map<string, Stopped>();
  byStore.set(storeOf(place), places.set(idOf(place), stopped));
  for (const oldest of [...places.keys()].slice(0, -MAX_PLACES)) places.delete(oldest);
}

/** The last `persist` of a place that has stopped. Only the next one gets it. */
export function takeStopped(place: Watched): Stopped | undefined {
  const places = byStore.get(storeOf(place));
  const stopped = places?.get(idOf(place));
  places?.delete(idOf(place));
  return stopped;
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
  if (!old || (!isUntouched && sameData(replica.memory.base, stopped.initial))) return;

  const known = Object.keys(old.memory.log.writers);
  const isSameStorage = storage === stopped.storage;
  const isSameData =
    text === null
      ? isSameStorage && (isUntouched || old.memory.filledAt === undefined)
      : text === old.memory.stored?.text ||
        (isSameStorage && known.length === 0) ||
        writersIn(text, options).some((writer) => known.includes(writer));
  if (!isSameData) return;

  const sides = { base: stopped.value, mine: replica.local.read(), theirs: old.local.read() };
  replica.local.restore(replica.merged(sides), 'load', () => (replica.memory = old.memory));
}
