// Props cannot tell what kind of input they are spread on, so that is learnt from the element.
import { isObject } from '@optics/internal';
import { cached } from '../../../cached.js';
import type { Access } from '../../engine/fields/access.js';
import type { Place } from '../../engine/values/place.js';
import type { InputProps } from '../../types/input-props.js';
import { DAYS, dateToText, type DateFormat } from './dates.js';
import { isEmpty, typeOf, type Held, type Input } from './types.js';

const samples = new WeakMap<Place, unknown>();
const dateFormats = new WeakMap<Place, { readonly name: string; readonly format: DateFormat }>();
const flags = new WeakMap<Place, boolean>();

const isSample = (value: unknown): boolean =>
  !isEmpty(value) && !(value instanceof Date && Number.isNaN(value.getTime()));

/** Remembers what the field holds now, since that is its type once it is empty. */
export function heldBy(field: Access): Held {
  const place = field.place();
  const current = field.read();
  const initial = field.readDefault();
  if (isSample(current)) samples.set(place, current);
  const invalidDate = current instanceof Date ? new Date(0) : undefined;
  const sample = samples.get(place) ?? (isSample(initial) ? initial : invalidDate);
  return { current, initial, sample };
}

/** Tells whether the input spells Dates in another way than the field has assumed. */
export function learnDateFormat(place: Place, input: Input): boolean {
  const format = typeOf(input).dates?.(input);
  const name = `${input.type} ${input.step}`;
  if (!format || format === dateFormatOf(place) || name === dateFormats.get(place)?.name)
    return false;
  dateFormats.set(place, { name, format });
  return true;
}

const dateFormatOf = (place: Place): DateFormat => dateFormats.get(place)?.format ?? DAYS;

/** The `value` prop. `text` is what was typed for a Date, which may have another spelling. */
export function shownValue(place: Place, value: unknown, text?: string): InputProps['value'] {
  if (value instanceof Date) return text ?? dateToText(value, dateFormatOf(place));
  // An array is for a multi-select. A list of files is not.
  if (Array.isArray(value)) return isObject(value[0]) ? '' : (value as string[]);
  if (value == null || isObject(value) || Number.isNaN(value)) return '';
  return typeof value === 'boolean' ? String(value) : (value as string | number);
}

/** React warns of an input that gains or loses `checked`, so the first value decides for good. */
export const shownChecked = (place: Place, value: unknown): boolean | undefined =>
  cached(flags, place, () => typeof value === 'boolean') ? Boolean(value) : undefined;
