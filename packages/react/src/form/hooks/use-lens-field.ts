import { fail } from '@optics/internal';
import { useMemo } from 'react';
import type { SetState, UseLens } from '../../state/types.js';
import { useLatest } from '../../use-latest.js';
import { inputProps } from '../dom/input-props.js';
import { shownChecked, shownValue } from '../dom/inputs/hints.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import { readTriple, type Triple } from '../engine/accessors/fractal.js';
import { nameOf } from '../engine/accessors/field-state.js';
import { withErrorToShow } from '../engine/meta/indexes.js';
import type { FormNode } from '../engine/tree/node.js';
import type { FractalField, FractalState } from '../types/fractal.js';
import { fieldHandlers } from './field-handlers.js';
import { fieldOfLens, fractalOf } from './fractal-source.js';
import { useAfterCommit, useRules } from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

interface Snapshot extends Triple {
  readonly node: FormNode;
  readonly path: string;
  readonly text: string | undefined;
  readonly composedText: string | undefined;
  readonly renderToken: object | undefined;
  readonly invalid: boolean;
}

function snapshotOf(field: Accessor): Snapshot {
  const node = field.node();
  const triple = readTriple(field);
  const { text, composedText, renderToken } = node.meta;
  return {
    ...triple,
    node,
    path: nameOf(field),
    text,
    composedText,
    renderToken,
    invalid: withErrorToShow.hasAny(node),
  };
}

/**
 * One field of a fractal form: its state and handlers, its setter, and its own form lens for the
 * fields below it. `validate` runs on each change, and gets the parent's value and the new one.
 *
 * Whatever the validator returns is the error.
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
  const { accessor } = field;

  const snapshot = useSnapshot(accessor, snapshotOf, true);
  const node = accessor.node();
  const options = {
    validate: validate && ((value: never) => validate(parent.accessor.read() as T, value)),
  };
  const latest = useLatest({ field: accessor, options });
  useRules(accessor.form, node, options, latest);
  useAfterCommit(accessor.form, node, snapshot.renderToken);

  const handlers = useMemo(() => fieldHandlers(accessor, node, latest), [accessor, node, latest]);
  const result = useMemo(() => {
    const { value, error, touched, path, text, composedText, invalid } = snapshot;
    const { onChange, onBlur, ref } = handlers;
    const props = inputProps(
      { name: path, value: composedText ?? shownValue(latest, value, text), onChange, onBlur, ref },
      { isChecked: shownChecked(node, value), invalid },
    );
    return Object.defineProperty({ value, error, touched, onChange, onBlur }, 'props', {
      value: props,
    });
  }, [node, snapshot, handlers, latest]);
  return [result, ...fractalOf(field).handles] as never;
}
