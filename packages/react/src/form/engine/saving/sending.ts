// A server's answer is about the form as it was sent, and the user may have gone on since.
import { isPlainContainer, readKey } from './paths.js';
import type { Place } from './place.js';

/** A form's values at the moment of a save or a submit. */
export interface Sending {
  readonly sent: unknown;
  readonly formerDefaults: unknown;
  /** For each container, the places of its rows in their order then. A place follows its row. */
  readonly rowsThen: ReadonlyMap<Place, readonly Place[]>;
  /** The new rows that a refetch has brought back. None of them can become a second row. */
  readonly landedRows: Set<Place>;
}

/** Rows that lie deeper are not followed. */
const MAX_DEPTH = 200;

/** How many are remembered while no answer comes. */
const MAX_UNANSWERED = 10;

export const withSending = (earlier: readonly Sending[], sending: Sending): Sending[] =>
  [...earlier, sending].slice(-MAX_UNANSWERED);

/** It leaves out the parts that are the very ones of `except`. */
export function sendingOf(root: Place, formerDefaults: unknown, except?: unknown): Sending {
  const rowsThen = new Map<Place, Place[]>();
  const ancestors = new Set<unknown>();
  const seen = new Set<unknown>();
  let hasCycle = false;

  function visit(place: Place, value: unknown, other: unknown): void {
    hasCycle ||= ancestors.has(value);
    // A shared list is visited at each of its places, but in a cycle those are without end.
    if (!isPlainContainer(value) || (hasCycle && seen.has(value))) return;
    if (ancestors.size === MAX_DEPTH) return;
    seen.add(value);
    ancestors.add(value);
    const isList = Array.isArray(value);
    rowsThen.set(place, isList ? Array.from(value, (_, index) => place.child(index)) : []);
    for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
      const otherPart = readKey(other, key);
      if (isPlainContainer(part) && part !== otherPart) visit(place.child(key), part, otherPart);
    }
    ancestors.delete(value);
  }

  const sent = root.fullValue;
  if (sent !== except) visit(root, sent, except);
  return { sent, formerDefaults, rowsThen, landedRows: new Set() };
}
