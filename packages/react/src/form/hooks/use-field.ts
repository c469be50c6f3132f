import { isOptic } from '@optics/core';
import { fail } from '@optics/internal';
import { useEffect, useId, useMemo } from 'react';
import { useLatest } from '../../use-latest.js';
import { focusAfterCommit } from '../dom/focus.js';
import { inputProps, mayPostUnscripted } from '../dom/input-props.js';
import { convertedText, type Converter } from '../dom/inputs/converted.js';
import { shownChecked, shownValue } from '../dom/inputs/traits.js';
import type { Access } from '../engine/fields/access.js';
import { accessOf } from '../engine/fields/field.js';
import { errorStampOf, isDirty, isTouched, messagesOf, nameOf } from '../engine/fields/state.js';
import { isValidatingAt } from '../engine/model.js';
import { messageOf, objectionsIn } from '../engine/notes.js';
import type { Place } from '../engine/values/place.js';
import type { Field, FieldOptions, FieldState } from '../types/field.js';
import { fieldHandlers } from './field-handlers.js';
import { useMounted } from './use-mounted.js';
import { useWhileServed } from './use-served.js';
import { useSnapshot } from './use-snapshot.js';

interface Snapshot {
  /** The field itself, or its twin while it hydrates. */
  readonly source: Access;
  readonly place: Place;
  readonly inputName: string;
  readonly current: unknown;
  readonly text: string | undefined;
  readonly parse: unknown;
  readonly errorStamp: number;
  readonly firstWarning: string | undefined;
  readonly wasBlurred: boolean;
  readonly differsFromDefault: boolean;
  readonly isBeingValidated: boolean;
  readonly pulse: object | undefined;
}

function snapshotOf(field: Access): Snapshot {
  const place = field.place();
  const { text, parse, warnings, pulse } = place.notes;
  const [warning] = objectionsIn(warnings);
  return {
    source: field,
    place,
    inputName: nameOf(field),
    current: field.read(),
    text,
    parse,
    errorStamp: errorStampOf(field),
    firstWarning: warning ? messageOf(warning) : undefined,
    wasBlurred: isTouched(field),
    differsFromDefault: Boolean(parse) || isDirty(field),
    isBeingValidated: isValidatingAt(field.model, place),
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
  const convert = options.convert as Converter | undefined;
  if (convert && !isOptic(convert)) fail('useField', 'an optic as convert', convert);

  const snapshot = useSnapshot(access, snapshotOf);
  const place = access.place();
  const { inputName: name, firstWarning: warning } = snapshot;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- these two stand for the messages
  const errors = useMemo(() => messagesOf(snapshot.source), [place, snapshot.errorStamp]);
  const latest = useLatest({ access, rules: options });
  useMounted(access.model, place, options, latest);
  useEffect(() => focusAfterCommit(access.model), [access.model, snapshot.pulse]);
  const handlers = useMemo(() => fieldHandlers(access, place, latest), [access, place, latest]);
  const id = useId();
  const isUnscripted = useWhileServed(
    () => snapshot.current === false && mayPostUnscripted(access.model),
  );

  const value = snapshot.current as T;
  const [error] = errors;
  return {
    value,
    error,
    errors,
    warning,
    touched: snapshot.wasBlurred,
    dirty: snapshot.differsFromDefault,
    validating: snapshot.isBeingValidated,
    set: handlers.set,
    props: inputProps(
      {
        name,
        value: convert
          ? convertedText(convert, value, snapshot)
          : shownValue(latest, value, snapshot.text),
        onChange: handlers.onChange,
        onBlur: handlers.onBlur,
        ref: handlers.ref,
      },
      {
        isChecked: convert ? undefined : shownChecked(place, value),
        invalid: error !== undefined,
        isUnscripted,
        describedBy: (error ?? warning) && id,
      },
    ),
    control: {
      name,
      value,
      onChange: handlers.onControlChange,
      onBlur: handlers.onBlur,
      ref: handlers.controlRef,
    },
    errorProps: { id, role: 'alert' },
  };
}
