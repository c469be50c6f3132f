import { fromPath } from '@optics/core';
import { sameInOrder } from '@optics/internal';
import { useMemo, useState } from 'react';
import { useWatch, type Control } from 'react-hook-form';
import { readShape } from '../engine/shape-values.js';
import { requireOneForm, sourcesOf } from '../engine/shape.js';
import { stateOf } from '../engine/state.js';
import { snapshot } from '../form/snapshot.js';
import type { ReadLens } from '../types/shared.js';

/** React Hook Form compares a function by identity, so it neither looks into this nor copies it. */
interface Watched {
  readonly read: () => unknown;
}

interface Watcher {
  /** It gives `undefined` until the first change, as the oldest React Hook Form expects at the start. */
  readonly compute: (value: unknown) => Watched | undefined;
  readonly readFirst: () => unknown;
}

/** `useWatch` reports every name that begins as a watched one does, so the values are compared. */
function createWatcher(): Watcher {
  let first: Watched | undefined;
  let last: Watched | undefined;
  return {
    compute(value) {
      if (!last || !sameInOrder(last.read(), value)) {
        const copy = snapshot(value);
        last = { read: () => copy };
        first ??= last;
      }
      return last === first ? undefined : last;
    },
    readFirst: () => first?.read(),
  };
}

/**
 * The value of a lens, in the shape that it shows. The component re-renders when that changes.
 *
 * @example
 * const Berths = ({ lens }: { lens: Lens<number> }) => <output>{useLensValue(lens)} berths</output>;
 */
export function useLensValue<T>(lens: ReadLens<T>): T {
  const { shape } = stateOf(lens, 'useLensValue');
  const { sources, name } = useMemo(() => {
    requireOneForm(shape, 'useLensValue');
    const paths = sourcesOf(shape);
    // With no name, React Hook Form watches the whole form.
    return {
      sources: paths,
      name: paths.some((path) => path.length === 0)
        ? undefined
        : paths.map((path) => path.join('.')),
    };
  }, [shape]);
  const [{ compute, readFirst }] = useState(createWatcher);
  const changed = useWatch({
    control: (lens as unknown as { control: Control }).control,
    name: name as string[],
    compute,
  });
  const read = changed?.read ?? readFirst;

  return useMemo(() => {
    const watched = read();
    const values = name
      ? sources.reduce(
          (all: unknown, path, index) => fromPath(path).set((watched as unknown[])[index], all),
          {},
        )
      : watched;
    return readShape(shape, values) as T;
  }, [shape, sources, name, read]);
}
