import { useState, useSyncExternalStore } from 'react';
import { handlesOf } from '../../state/lens-hook.js';
import type { Source } from '../../state/part.js';
import type { Triple } from '../engine/accessors/fractal.js';
import type { FractalForm } from '../types/fractal.js';
import { fractalOf } from './fractal-source.js';
import { useRoot } from './use-root.js';

const partOf = (whole: Source, name: keyof Triple): Source => ({
  get: () => (whole.get() as Triple)[name],
  update: (next) =>
    whole.update((triple) => ({ ...(triple as Triple), [name]: next((triple as Triple)[name]) })),
  reflect: whole.reflect,
});

/**
 * A form as `{ value, error, touched }`, with a setter and a lens hook for the whole and each part.
 *
 * `form` is all three together. The setters run no validator.
 *
 * @example
 * function Mooring() {
 *   const { useFormLens } = useFractalForm({ boat: '' });
 *   const [boat] = useLensField(useFormLens, 'boat', (_, name) => (name ? null : 'Name the boat'));
 *   return <input {...boat.props} />;
 * }
 */
export function useFractalForm<T, E = string>(initial: T): FractalForm<T, E> {
  const root = useRoot(initial, { mode: 'onChange' });
  const { source, handles } = fractalOf(root);
  const [parts] = useState(() => {
    const [setValues, useValuesLens] = handlesOf(partOf(source, 'value'));
    const [setErrors, useErrorsLens] = handlesOf(partOf(source, 'error'));
    const [setTouched, useTouchedLens] = handlesOf(partOf(source, 'touched'));
    return { setValues, setErrors, setTouched, useValuesLens, useErrorsLens, useTouchedLens };
  });
  const form = useSyncExternalStore(source.reflect, source.get, source.get) as Triple;
  const [setForm, useFormLens] = handles;
  return { form, ...form, ...parts, setForm, useFormLens } as FractalForm<T, E>;
}
