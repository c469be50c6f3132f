import { fromPath } from '@optics/core';
import { useMemo } from 'react';
import { useWatch, type Control } from 'react-hook-form';
import { readShape } from '../engine/shape-values.js';
import { sourcesOf } from '../engine/shape.js';
import { stateOf } from '../engine/state.js';
import type { ReadLens } from '../types/shared.js';

/** The value of a lens, in the shape that it shows. The component re-renders when that changes. */
export function useLensValue<T>(lens: ReadLens<T>): T {
  const { shape } = stateOf(lens, 'useLensValue');
  const { sources, name } = useMemo(() => {
    const paths = sourcesOf(shape);
    // With no name, React Hook Form watches the whole form.
    return {
      sources: paths,
      name: paths.some((path) => path.length === 0)
        ? undefined
        : paths.map((path) => path.join('.')),
    };
  }, [shape]);
  const watched: unknown = useWatch({
    control: (lens as unknown as { control: Control }).control,
    name: name as string[],
  });

  return useMemo(() => {
    const values = name
      ? sources.reduce(
          (all: unknown, path, index) => fromPath(path).set((watched as unknown[])[index], all),
          {},
        )
      : watched;
    return readShape(shape, values) as T;
  }, [shape, sources, name, watched]);
}
