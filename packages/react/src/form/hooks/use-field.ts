import { isOptic } from '@optics/core';
import type { Focus } from '@optics/core/store';
import { fail } from '@optics/internal';
import { useId, useMemo } from 'react';
import { inputProps, acceptsPostWithoutJs } from '../dom/input-props.js';
import { convertedText } from '../dom/inputs/converted.js';
import { shownChecked, shownValue } from '../dom/inputs/hints.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import {
  errorVersionOf,
  isDirty,
  isTouched,
  messagesOf,
  nameOf,
} from '../engine/accessors/field-state.js';
import { failuresIn, messageOf, type Meta } from '../engine/tree/meta.js';
import type { FormNode } from '../engine/tree/node.js';
import { isValidating } from '../engine/validation/validate.js';
import type { Field, FieldOptions, FieldSettings, FieldState } from '../types/field.js';
import { fieldHandlers } from './field-handlers.js';
import { useAccessor } from './use-accessor.js';
import {
  useAfterCommit,
  useOutsideDeps,
  useRules,
  useTextHolder,
  type MountOptions,
} from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

interface Snapshot extends Pick<Meta, 'text' | 'parseError' | 'composedText' | 'renderToken'> {
  /** The field itself, or that of the served form while it hydrates. */
  readonly source: Accessor;
  readonly node: FormNode;
  readonly name: string;
  readonly value: unknown;
  readonly errorVersion: number;
  readonly warning: string | undefined;
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly mayPostWithoutJs: boolean;
}

function snapshotOf(field: Accessor, isServed: boolean): Snapshot {
  const node = field.node();
  const value = field.read();
  const { text, parseError, composedText, warningResults, renderToken } = node.meta;
  const [warning] = failuresIn(warningResults);
  return {
    source: field,
    node,
    name: nameOf(field),
    value,
    text,
    parseError,
    composedText,
    renderToken,
    errorVersion: errorVersionOf(field),
    warning: warning ? messageOf(warning) : undefined,
    touched: isTouched(field),
    dirty: Boolean(parseError) || isDirty(field),
    validating: isValidating(field.form, node),
    mayPostWithoutJs: isServed && value === false && acceptsPostWithoutJs(field.form),
  };
}

/**
 * The state of one field, and the props of its input. Only this component re-renders when it changes.
 * It takes a form's field, or a Focus of any store.
 *
 * On a store, each edit that parses is written at once. `validate` shows its message after a change
 * or a blur, but does not block the write, and `dirty` compares with the value that the component
 * first saw. An input's `name` is its path, so two groups of radios with one path in different
 * stores each need a `<form>` around them.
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
export function useField<T, Absent = never>(
  field: Field<T>,
  options?: FieldSettings<NoInfer<T>>,
): FieldState<T, NoInfer<Absent>>;
export function useField<T, Absent = never>(
  focus: Focus<T, Absent>,
  options?: FieldSettings<NoInfer<T>>,
): FieldState<T, Absent>;
// All have the same type parameters, or a wrapper of type `typeof useField` would get untyped arguments.
export function useField<T, Absent = never>(
  field: Field<T>,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `Parameters<typeof useField>` takes the last
  options?: FieldOptions<NoInfer<T>>,
): FieldState<T, NoInfer<Absent>>;
export function useField(given: unknown, options: MountOptions = {}): FieldState<unknown> {
  const { convert, whenEmpty, disabled } = options;
  if (convert && !isOptic(convert)) fail('useField', 'an optic as convert', convert);
  if (whenEmpty !== undefined && typeof whenEmpty !== 'function')
    fail('useField', 'a function as whenEmpty', whenEmpty);
  const [field, latest] = useAccessor(given, options);
  const { form } = field;

  const snapshot = useSnapshot(field, snapshotOf, true);
  const { name, value, warning, composedText } = snapshot;
  const node = field.node();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- these two stand for the messages
  const errors = useMemo(() => messagesOf(snapshot.source), [node, snapshot.errorVersion]);
  const [error] = errors;

  useRules(form, node, options, latest);
  useOutsideDeps(form, node, options.deps);
  useTextHolder(form, node, Boolean(convert ?? whenEmpty));
  useAfterCommit(form, node, snapshot.renderToken);
  const handlers = useMemo(() => fieldHandlers(field, node, latest), [field, node, latest]);
  const id = useId();

  const shown = convert
    ? convertedText(convert, value, snapshot)
    : shownValue(latest, value, snapshot.text);
  // The input is empty, or has text that it cannot parse, while the field has another value.
  const isEmptied = snapshot.text === '';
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
        value: composedText ?? (isEmptied ? '' : shown),
        onChange: handlers.onChange,
        onBlur: handlers.onBlur,
        ref: handlers.ref,
      },
      {
        isChecked: convert ? undefined : shownChecked(node, value),
        invalid: error !== undefined,
        mayPostWithoutJs: snapshot.mayPostWithoutJs,
        describedBy: (error ?? warning) && id,
        disabled,
      },
    ),
    control: {
      name,
      value: typeof value === 'string' ? (composedText ?? value) : value,
      onChange: handlers.onControlChange,
      onBlur: handlers.onBlur,
      ref: handlers.controlRef,
      ...(disabled !== undefined && { disabled }),
    },
    errorProps: { id, role: 'alert' },
  };
}
