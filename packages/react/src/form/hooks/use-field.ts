import { isOptic } from '@optics/core';
import { fail } from '@optics/internal';
import { useEffect, useId, useMemo } from 'react';
import { useLatest } from '../../use-latest.js';
import { focusAfterCommit } from '../dom/focus.js';
import { inputProps } from '../dom/input-props.js';
import { convertedText, type Converter } from '../dom/inputs/converted.js';
import { shownChecked, shownValue } from '../dom/inputs/traits.js';
import type { Access } from '../engine/fields/access.js';
import { accessOf } from '../engine/fields/field.js';
import { errorStampOf, isDirty, isTouched, messagesOf, nameOf } from '../engine/fields/state.js';
import { messageOf, objectionsIn } from '../engine/notes/notes.js';
import type { Place } from '../engine/values/place.js';
import type { Field, FieldOptions, FieldState } from '../types/field.js';
import { fieldHandlers } from './field-handlers.js';
import { useMounted } from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

interface Snapshot {
  readonly place: Place;
  readonly name: string;
  readonly value: unknown;
  readonly text: string | undefined;
  readonly parse: unknown;
  readonly errorStamp: number;
  readonly warning: string | undefined;
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly pulse: number | undefined;
}

function snapshotOf(field: Access): Snapshot {
  const { model } = field;
  const place = field.place();
  const value = field.read();
  const { text, parse, warn, pulse } = model.notes.of(place);
  const [warning] = objectionsIn(warn);
  return {
    place,
    name: nameOf(field),
    value,
    text,
    parse,
    errorStamp: errorStampOf(field),
    warning: warning ? messageOf(warning) : undefined,
    touched: isTouched(field),
    dirty: Boolean(parse) || isDirty(field),
    validating: model.isValidating(place),
    pulse,
  };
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
  const access = accessOf(field, 'useField');
  const { model } = access;
  const convert = options.convert as Converter | undefined;
  if (options.convert && !isOptic(convert)) fail('useField', 'an optic as convert', convert);

  const snapshot = useSnapshot(access, snapshotOf);
  const { place, name, text, parse, errorStamp, warning, pulse } = snapshot;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- these two stand for the messages
  const errors = useMemo(() => (errorStamp > 0 ? messagesOf(access) : []), [place, errorStamp]);
  const latest = useLatest({ field: access, rules: options });
  useMounted(access, place, options, latest);
  useEffect(() => focusAfterCommit(model), [model, pulse]);
  const handlers = useMemo(() => fieldHandlers(access, place, latest), [access, place, latest]);
  const id = useId();

  const value = snapshot.value as T;
  const [error] = errors;
  const { onChange, onBlur, ref } = handlers;
  return {
    value,
    error,
    errors,
    warning,
    touched: snapshot.touched,
    dirty: snapshot.dirty,
    validating: snapshot.validating,
    set: handlers.set,
    props: inputProps(
      {
        name,
        value: convert
          ? convertedText(convert, value, { text, parse })
          : shownValue(latest, value, text),
        onChange,
        onBlur,
        ref,
      },
      {
        checked: convert ? undefined : shownChecked(place, value),
        invalid: error !== undefined,
        describedBy: (error ?? warning) && id,
      },
    ),
    control: { name, value, onChange: handlers.onControlChange, onBlur, ref: handlers.controlRef },
    errorProps: { id, role: 'alert' },
  };
}
