// The three ways to decorate a tree: plain, with foci, and with what a write did.
import type { Look } from './outline.js';
import { entriesOf, isContainer } from '../data/values.js';

export const plainLook = (openLevels: number): Look => ({
  notable: false,
  startsOpen: openLevels > 0,
  below: () => plainLook(openLevels - 1),
});

interface Marks {
  here: boolean;
  readonly below: Map<string, Marks>;
}

export function focusLook(paths: readonly (readonly unknown[])[]): Look {
  const root: Marks = { here: false, below: new Map() };
  for (const path of paths) {
    let marks = root;
    for (const key of path.map(String)) {
      const next = marks.below.get(key) ?? { here: false, below: new Map() };
      marks.below.set(key, next);
      marks = next;
    }
    marks.here = true;
  }
  const unmarked = plainLook(0);
  const look = (marks: Marks | undefined): Look =>
    marks
      ? {
          focus: marks.here ? 'here' : marks.below.size > 0 ? 'below' : undefined,
          notable: true,
          startsOpen: marks.below.size > 0,
          below: (key) => look(marks.below.get(String(key))),
        }
      : unmarked;
  return look(root);
}

const SHARED: Look = {
  fate: 'shared',
  notable: false,
  startsOpen: false,
  below: (_, value) => (isContainer(value) ? SHARED : plainLook(0)),
};

/** `before` stood where `after` stands. `originals` holds every object and array of the data. */
export function writeLook(
  after: unknown,
  before: unknown,
  originals: ReadonlySet<object>,
): Look {
  if (!isContainer(after)) {
    return Object.is(after, before)
      ? plainLook(0)
      : { ...plainLook(0), fate: 'new', notable: true };
  }
  if (originals.has(after)) return SHARED;
  // Removing from an array moves the later elements, which is no change to them.
  const shrank =
    Array.isArray(before) && Array.isArray(after) && after.length < before.length;
  let old: Map<unknown, unknown> | undefined;
  return {
    fate: isContainer(before) ? 'copied' : 'new',
    notable: true,
    startsOpen: true,
    below(key, value) {
      old ??= new Map(
        isContainer(before)
          ? entriesOf(before).map(([name, part]) => [shrank ? part : name, part])
          : [],
      );
      const counterpart =
        shrank && isContainer(value) ? value : old.get(shrank ? value : key);
      return writeLook(value, counterpart, originals);
    },
  };
}
