import { fail } from '@optics/internal';
import { useMemo } from 'react';
import type { SetState, UseLens } from '../../state/types.js';
import { useLatest } from '../../use-latest.js';
import { inputProps } from '../dom/input-props.js';
import { shownChecked, shownValue } from '../dom/inputs/traits.js';
import type { Access } from '../engine/fields/access.js';
import { readTriple, type Triple } from '../engine/fields/fractal.js';
import { nameOf } from '../engine/fields/state.js';
import { toShow } from '../engine/notes/notebook.js';
import type { Place } from '../engine/values/place.js';
import type { FractalField, FractalState } from '../types/fractal.js';
import { fieldHandlers } from './field-handlers.js';
import { fieldOfLens, fractalOf } from './fractal-source.js';
import { useMounted } from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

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
 *
 * @example
 * function Skipper() {
 *   const { useFormLens } = useFractalForm({ skipper: { name: '' } });
 *   const [, , useSkipperLens] = useLensField(useFormLens, 'skipper');
 *   const [name] = useLensField(useSkipperLens, 'name');
 *   return <input {...name.props} />;
 * }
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
    fieldOfLens(useFormLens) ??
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
      { isChecked: shownChecked(place, value), invalid },
    );
    return Object.defineProperty({ value, error, touched, onChange, onBlur }, 'props', {
      value: props,
    });
  }, [place, snapshot, handlers, latest]);
  return [result, ...fractalOf(field).handles] as never;
}
