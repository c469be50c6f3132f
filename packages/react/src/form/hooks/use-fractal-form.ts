import { fail } from '@optics/internal';
import { useMemo, useState, useSyncExternalStore } from 'react';
import { cached } from '../../cached.js';
import { keepWhileAlike } from '../../keep-while-alike.js';
import { handlesOf, type Source } from '../../state/lens-hook.js';
import type { SetState, UseLens } from '../../state/types.js';
import { bindingOf } from '../dom/binding.js';
import { change, leave } from '../dom/handlers.js';
import { inputProps } from '../dom/input-props.js';
import type { FieldNode } from '../engine/field.js';
import { readTriple, writeTriple, type Triple } from '../engine/fractal.js';
import type { FractalField, FractalForm, FractalState } from '../types/fractal.js';
import { useChecks } from './use-checks.js';
import { useRoot } from './use-root.js';
import { useSnapshot } from './use-snapshot.js';

interface Fractal {
  readonly source: Source;
  readonly handles: ReturnType<typeof handlesOf<Triple>>;
}

const fractals = new WeakMap<FieldNode, Fractal>();
/** For each form lens, the field that it belongs to. */
const fields = new WeakMap<object, FieldNode>();

const fractalOf = (field: FieldNode): Fractal =>
  cached(fractals, field, () => {
    const keep = keepWhileAlike();
    const source: Source = {
      get: () => keep(readTriple(field)),
      update: (next) => writeTriple(field, next(source.get()) as Triple),
      // The root hears everything, wherever this field's row has moved.
      reflect: field.model.root.subscribe,
    };
    const handles = handlesOf<Triple>(source);
    fields.set(handles[1], field);
    return { source, handles };
  });

const partOf = (whole: Source, name: keyof Triple): Source => ({
  get: () => (whole.get() as Triple)[name],
  update: (next) =>
    whole.update((triple) => ({ ...(triple as Triple), [name]: next((triple as Triple)[name]) })),
  reflect: whole.reflect,
});

/**
 * A form as `{ value, error, touched }`, with a setter and a lens hook for the whole and each part.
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
  return { form, ...form, ...parts, setForm: handles[0], useFormLens: handles[1] } as FractalForm<
    T,
    E
  >;
}

/**
 * One field of a fractal form: its state and handlers, its setter, and its own form lens for the
 * fields below it. `validate` runs on each change, and gets the parent's value and the new one.
 */
export function useLensField<T, E, Key extends keyof T>(
  useFormLens: UseLens<FractalState<T, E>>,
  name: Key,
  validate?: (
    parentValue: T,
    value: T[Key],
  ) => NoInfer<E> | null | undefined | PromiseLike<NoInfer<E> | null | undefined>,
): [FractalField<T[Key], E>, SetState<FractalState<T[Key], E>>, UseLens<FractalState<T[Key], E>>] {
  const parent =
    fields.get(useFormLens) ??
    fail('useLensField', 'the form lens from useFractalForm or useLensField', useFormLens);
  const field = parent.child(name);
  const { model } = field;

  const state = useSnapshot(field.place(), () => {
    const place = field.place();
    const triple = readTriple(field);
    const [shown, checked] = bindingOf(model, place).shown(triple.value);
    return { ...triple, place, path: place.name, shown, checked };
  });
  useChecks(field, state.place, {
    validate: validate && ((value) => validate(parent.read(model.values) as T, value)),
  });

  const handlers = useMemo(
    () => ({ onChange: (given: unknown) => change(field, given), onBlur: () => leave(field) }),
    [field],
  );
  const result = useMemo(() => {
    const { place, path, shown, checked, ...triple } = state;
    const { ref } = bindingOf(model, place);
    const props = inputProps({
      ...handlers,
      name: path,
      value: shown,
      checked,
      ref,
      invalid: !!place.error,
      describedBy: false,
    });
    return Object.defineProperty({ ...triple, ...handlers }, 'props', { value: props });
  }, [model, state, handlers]);
  return [result, ...fractalOf(field).handles] as never;
}
