import type { FallibleIso } from '@optics/core';
import { failBecause } from '@optics/internal';
import { useMemo, useState } from 'react';
import {
  useController,
  type Control,
  type ControllerFieldState,
  type ControllerRenderProps,
  type FieldValues,
  type RegisterOptions,
  type UseControllerProps,
  type UseFormStateReturn,
} from 'react-hook-form';
import { stateOf } from '../engine/state.js';
import { controlOfField } from '../form/absent-values.js';
import { INVALID, parses } from '../form/unparsed.js';
import type { LensCommon } from '../types/shared.js';
import { useGuardOnUnmount } from './use-guard-on-unmount.js';
import { useIsLeftAbsent } from './use-is-left-absent.js';

type Options<T> = Omit<UseControllerProps, 'control' | 'name' | 'defaultValue'> & {
  readonly defaultValue?: NoInfer<T>;
};

/** What {@link useLensController} gives. */
export interface LensController<Shown> {
  readonly field: Omit<ControllerRenderProps, 'value' | 'onChange'> & {
    readonly value: Shown;
    /** Takes a change event, or the value itself. */
    readonly onChange: (eventOrValue: Shown | { readonly target: unknown }) => void;
  };
  readonly fieldState: ControllerFieldState;
  readonly formState: UseFormStateReturn<FieldValues>;
}

/** What was typed, and the converter's spelling of the value that it gave; or its error. */
interface Typed {
  readonly text: string;
  readonly spelled?: string;
  readonly problem?: string;
}

/**
 * `useController` for a lens. With `convert`, the input shows text and the form holds a `T`. While the
 * text does not parse, the form holds `NaN`: rules do not run beside a resolver, so only an invalid
 * value is sure to stop the submit.
 *
 * The `NaN` stops a submit even after the field has unmounted, unless `shouldUnregister` is set. A
 * field in a list then also has an error under a name such as `unparsed_rows_kg`, since its row may
 * have moved.
 *
 * @example
 * import { numberText } from '@optics/core/text';
 * function Draught({ lens }: { lens: Lens<number> }) {
 *   const { field } = useLensController(lens, { convert: numberText('de') });
 *   return <input inputMode="decimal" {...field} />;
 * }
 */
export function useLensController<T>(
  lens: LensCommon<T>,
  options: Options<T> & { readonly convert: FallibleIso<string, NoInfer<T>> },
): LensController<string>;
export function useLensController<T>(
  lens: LensCommon<T>,
  options?: Options<T> & { readonly convert?: undefined },
): LensController<T>;
export function useLensController<T>(
  lens: unknown,
  { convert, ...options }: Options<T> & { convert?: FallibleIso<string, T> | undefined } = {},
): unknown {
  const { shape } = stateOf(lens, 'useLensController');
  if (shape.kind !== 'plain' || shape.path.length === 0) {
    failBecause(
      'useLensController',
      'expected the lens of one field: focus on one, or use useLensValue and set',
      lens,
    );
  }
  const [typed, setTyped] = useState<Typed>();
  const given = (options.rules as RegisterOptions | undefined)?.validate;
  const validate = {
    parse: parses,
    ...(typeof given === 'function' ? { validate: given } : given),
  };
  const { control } = lens as { control: Control };
  const name = shape.path.join('.');
  const original = useController({
    ...(options as Partial<UseControllerProps>),
    ...(convert && { rules: { ...(options.rules as object), validate } }),
    control: useMemo(() => controlOfField(control, name), [control, name]),
    name,
  });
  const isAbsent = useIsLeftAbsent(control, name);
  const controller = useMemo(
    () => (isAbsent ? { ...original, field: { ...original.field, value: undefined } } : original),
    [original, isAbsent],
  );
  const { field, fieldState } = controller;
  useGuardOnUnmount(
    control,
    name,
    Boolean(convert) && !field.disabled && Number.isNaN(field.value),
  );
  if (!convert) return controller;

  // Values are compared by their spelling, because React Hook Form hands back copies of objects such as Dates.
  const spell = (value: unknown): string | undefined => {
    const text =
      value === undefined || Number.isNaN(value) ? undefined : convert.tryReverseGet(value as T);
    return text?.ok ? text.value : undefined;
  };
  const spelled = spell(field.value);
  const stillTyped =
    typed?.spelled === spelled && (spelled !== undefined || Number.isNaN(field.value))
      ? typed
      : undefined;
  const onChange = (eventOrText: string | { target: { value: string } }): void => {
    const text = typeof eventOrText === 'string' ? eventOrText : eventOrText.target.value;
    const parsed = convert.tryGet(text);
    setTyped(
      parsed.ok
        ? { text, spelled: spell(parsed.value) ?? '' }
        : { text, problem: String(parsed.error) },
    );
    field.onChange(parsed.ok ? parsed.value : NaN);
  };
  // After a remount the text has gone, but the form still holds `NaN`.
  const problem = stillTyped?.problem ?? (!stillTyped && Number.isNaN(field.value) && INVALID);
  const onBlur = (): void => {
    if (!stillTyped?.problem) setTyped(undefined);
    field.onBlur();
  };
  return {
    ...controller,
    field: { ...field, value: stillTyped?.text ?? spelled ?? '', onChange, onBlur },
    // The members of `fieldState` are getters that subscribe, so it cannot be spread.
    fieldState: problem
      ? (Object.create(fieldState, {
          invalid: { value: true },
          error: { value: { type: 'parse', message: problem } },
        }) as unknown)
      : fieldState,
  };
}
