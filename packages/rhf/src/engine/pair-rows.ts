import { sameData } from '@optics/internal';
import type { Path } from './shape.js';

/** For a value that was read through a shape: where it came from, and what was stored there. */
export const origins = new WeakMap<object, { readonly path: Path; readonly stored: unknown }>();

const withoutIndexes = (path: Path): string =>
  path.map((key) => (typeof key === 'number' ? '*' : key)).join('.');

/**
 * For each row that is written to the reshaped list at `path`, the stored row whose hidden fields it
 * keeps, if any. `shown` gives a stored row as the component sees it.
 */
export function pairRows(
  given: readonly unknown[],
  stored: readonly unknown[],
  path: Path,
  shown: (index: number) => unknown,
): unknown[] {
  const rowPath = withoutIndexes([...path, 0]);
  const sources = given.map((row) => {
    const origin = origins.get(row as object);
    return origin && withoutIndexes(origin.path) === rowPath ? origin.stored : undefined;
  });
  const views = stored.map((_, index) => shown(index));
  const free = new Set(stored.keys());
  const pairs = new Map<number, unknown>();
  const pairBy = (
    applies: (to: number) => boolean,
    fits: (from: number, to: number) => boolean,
  ): void => {
    for (const to of given.keys()) {
      if (pairs.has(to) || !applies(to)) continue;
      const from = free.has(to) && fits(to, to) ? to : [...free].find((index) => fits(index, to));
      if (from !== undefined && free.delete(from)) pairs.set(to, stored[from]);
    }
  };

  const wasRead = (to: number): boolean => sources[to] !== undefined;
  pairBy(wasRead, (from, to) => stored[from] === sources[to]);
  // React Hook Form hands out copies, and copies what it is given.
  pairBy(wasRead, (from, to) => sameData(stored[from], sources[to]));
  pairBy(
    (to) => wasRead(to) || given.length !== stored.length,
    (from, to) => sameData(views[from], given[to]),
  );
  // In a shorter list a position proves nothing, and a guess would give a row another's id.
  pairBy(
    (to) => !wasRead(to) && given.length >= stored.length,
    (from, to) => from === to,
  );
  return sources.map((source, to) => pairs.get(to) ?? source);
}
