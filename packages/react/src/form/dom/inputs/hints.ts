// Types do not exist at run time, so a field's type is learnt from the values that it has held.
import { sameData } from '@optics/core/keys';
import { isDate, isObject } from '@optics/internal';
import type { Accessor } from '../../engine/accessors/accessor.js';
import type { TypeHints } from '../../engine/tree/meta.js';
import type { FormNode } from '../../engine/tree/node.js';
import type { InputProps } from '../../types/input-props.js';
import type { Input } from '../elements.js';
import { DAYS, dateToText, declaredTypeOf, isInvalidDate, type DateFormat } from './dates.js';
import { hasTimeInput } from './time-inputs.js';
import type { Held } from './types.js';

/** By the component that shows it, since a day and a time may share one Date. */
const dateFormats = new WeakMap<object, DateFormat>();

export const hintsOf = (node: FormNode): TypeHints => (node.hints ??= {});

/** Remembers what the field holds now, since that is its type once it is empty. */
export function heldBy(field: Accessor): Held {
  const hints = hintsOf(field.node());
  const current = field.read();
  const initial = field.readDefault();
  const isEmpty = current == null || (Array.isArray(current) && current.length === 0);
  if (!isEmpty) hints.sample = isInvalidDate(current) ? new Date(0) : current;
  const sample = hints.sample ?? initial ?? undefined;
  return { current, initial, sample, hasTimeInput: isDate(sample) && hasTimeInput(field) };
}

/** Tells whether the input spells Dates in another way than the field has assumed. */
export function learnDateFormat(viewer: object, field: Accessor, input: Input): boolean {
  const format = {
    type: declaredTypeOf(input),
    step: input.step,
    hasTimeInput: hasTimeInput(field),
  };
  if (sameData(dateFormats.get(viewer) ?? DAYS, format)) return false;
  dateFormats.set(viewer, format);
  return true;
}

/** The `value` prop. `text` is what was typed for a Date, which may have another spelling. */
export function shownValue(viewer: object, value: unknown, text?: string): InputProps['value'] {
  if (isDate(value)) return dateToText(value, text, dateFormats.get(viewer));
  // An array is for a multi-select. A list of files is not.
  if (Array.isArray(value)) return isObject(value[0]) ? '' : (value as string[]);
  if (value == null || isObject(value) || Number.isNaN(value)) return '';
  return typeof value === 'boolean' ? String(value) : (value as string | number);
}

/** React warns of an input that gains or loses `checked`, so the first value decides for good. */
export function shownChecked(node: FormNode, value: unknown): boolean | undefined {
  // Most fields hold text, which is never a flag and need not be remembered.
  if (typeof value === 'string') return undefined;
  const first = (hintsOf(node).first ??= { value });
  return typeof first.value === 'boolean' ? Boolean(value) : undefined;
}
