import { fail } from '@optics/internal';
import { useMemo, useState, useSyncExternalStore } from 'react';
import { cached } from '../../cached.js';
import { keepWhileAlike } from '../../keep-while-alike.js';
import { handlesOf } from '../../state/lens-hook.js';
import type { Source } from '../../state/part.js';
import type { SetState, UseLens } from '../../state/types.js';
import { useLatest } from '../../use-latest.js';
import { inputProps } from '../dom/input-props.js';
import { shownChecked, shownValue } from '../dom/inputs/traits.js';
import type { Access } from '../engine/fields/access.js';
import type { FieldNode } from '../engine/fields/field.js';
import { readTriple, writeTriple, type Triple } from '../engine/fields/fractal.js';
import { nameOf } from '../engine/fields/state.js';
import { toShow } from '../engine/notes/notebook.js';
import { subscribe } from '../engine/notes/notifier.js';
import type { Place } from '../engine/values/place.js';
import type { FractalField, FractalForm, FractalState } from '../types/fractal.js';
import { fieldHandlers } from './field-handlers.js';
import { useMounted } from './use-mounted.js';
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
    const { access } = field;
    const { model } = access;
    const keep = keepWhileAlike();
    const source: Source = {
      get: (asServed) =>
        keep(readTriple(asServed && model.twin ? access.inForm(model.twin) : access)),
      update: (next) => writeTriple(access, next(source.get()) as Triple),
      // The root hears everything, wherever this field's row has moved.
      reflect: (listener) => subscribe(model.root, listener),
    };
    const handles = handlesOf<Triple>(source);
    fields.set(handles[1], field);
    return { source, handles };
  });

const partOf = (whole: Source, name: keyof Triple): Source => ({
  get: (asServed) => (whole.get(asServed) as Triple)[name],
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

interface Snapshot extends Triple {
  readonly place: Place;
  readonly path: string;
  readonly text: string | undefined;
  readonly pulse: object | undefined;
  readonly invalid: boolean;
}

function snapshotOf(field: Access): Snapshot {
  const place = field.place();
  const triple = readTriple(field);
  const { text, pulse } = place.notes;
  return {
    ...triple,
    place,
    path: nameOf(field),
    text,
    pulse,
    invalid: toShow.hasAny(place),
  };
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
  const field = useMemo(() => parent.prop(name), [parent, name]);
  const { access } = field;

  const snapshot = useSnapshot(access, snapshotOf);
  const place = access.place();
  const rules = {
    validate: validate && ((value: never) => validate(parent.access.read() as T, value)),
  };
  const latest = useLatest({ access, rules });
  useMounted(access.model, place, rules, latest);

  const handlers = useMemo(() => fieldHandlers(access, place, latest), [access, place, latest]);
  const result = useMemo(() => {
    const { value, error, touched, path, text, invalid } = snapshot;
    const { onChange, onBlur, ref } = handlers;
    const props = inputProps(
      { name: path, value: shownValue(latest, value, text), onChange, onBlur, ref },
      { checked: shownChecked(place, value), invalid },
    );
    return Object.defineProperty({ value, error, touched, onChange, onBlur }, 'props', {
      value: props,
    });
  }, [place, snapshot, handlers, latest]);
  return [result, ...fractalOf(field).handles] as never;
}
