import { isOptic, type FallibleIso } from '@optics/core';
import { fail, sameData } from '@optics/internal';
import { useId, useMemo } from 'react';
import { useLatest } from '../../use-latest.js';
import { bindingOf } from '../dom/binding.js';
import { change, leave } from '../dom/handlers.js';
import { inputProps } from '../dom/input-props.js';
import { nodeOf } from '../engine/field.js';
import type { Place } from '../engine/place.js';
import { isValidating } from '../engine/tasks.js';
import { messageOf } from '../engine/trees.js';
import type { Field, FieldOptions, FieldState } from '../types/field.js';
import { useChecks } from './use-checks.js';
import { useSnapshot } from './use-snapshot.js';

type Converter = FallibleIso<string, unknown>;

/** Typed text stays while it is unfinished, or still means the value. */
function textFor(convert: Converter, { notes: { text, parse } }: Place, value: unknown): string {
  if (text !== undefined && (parse || sameData(convert.preview(text), value))) return text;
  const spelled = value === undefined ? undefined : convert.tryReverseGet(value);
  return spelled?.ok ? spelled.value : '';
}

/**
 * The state of one field, and the props of its input. Only this component re-renders when it changes.
 *
 * @example
 * function Berths({ field }: { field: Field<number> }) {
 *   const { props, error, errorProps } = useField(field, { validate: (n) => n < 1 && 'At least one' });
 *   return (
 *     <p>
 *       <input type="number" {...props} />
 *       <span {...errorProps}>{error}</span>
 *     </p>
 *   );
 * }
 */
export function useField<T>(
  field: Field<T>,
  options: FieldOptions<NoInfer<T>> = {},
): FieldState<T> {
  const node = nodeOf(field, 'useField');
  const { model } = node;
  const convert = options.convert as Converter | undefined;
  if (options.convert && !isOptic(convert)) fail('useField', 'an optic as convert', convert);

  const { place, name, shown, checked, ...state } = useSnapshot(node.watched(), () => {
    const now = node.place();
    const value = node.read(model.values);
    const [native, flag] = bindingOf(model, now).shown(value);
    return {
      place: now,
      name: now.name,
      shown: convert ? textFor(convert, now, value) : native,
      checked: convert ? undefined : flag,
      value: value as T,
      error: messageOf(now.error),
      warning: messageOf(now.notes.warn),
      touched: node
        .owns()
        .flatMap((part) => part.subtree)
        .some((part) => part.notes.touched),
      dirty: !!now.notes.parse || !sameData(value, node.read(model.defaults)),
      validating: isValidating(model, now),
    };
  });
  useChecks(node, place, options);

  const latestConvert = useLatest(convert);
  const { set, ...handlers } = useMemo(
    () => ({
      set: (value: T) => node.write(value),
      onChange: (given: unknown) => change(node, given, latestConvert()),
      onBlur: () => leave(node),
    }),
    [node, latestConvert],
  );
  const id = useId();
  const { ref } = bindingOf(model, place);
  const describedBy = !!(state.error ?? state.warning) && id;
  return {
    ...state,
    set,
    props: inputProps({
      ...handlers,
      name,
      value: shown,
      checked,
      ref,
      invalid: !!state.error,
      describedBy,
    }),
    errorProps: { id, role: 'alert' },
  };
}
