// Props cannot tell what kind of input they are spread on, so that is learnt from the element.
import { isObject, sameData } from '@optics/internal';
import { cached } from '../../../cached.js';
import type { Access } from '../../engine/fields/access.js';
import type { Place } from '../../engine/values/place.js';
import type { InputProps } from '../../types/input-props.js';
import { DAYS, dateToText, isInvalidDate, type DateFormat } from './dates.js';
import { isEmpty, type Held, type Input } from './types.js';

const samples = new WeakMap<Place, unknown>();
const dateFormats = new WeakMap<Place, DateFormat>();
const flags = new WeakMap<Place, boolean>();

/** Remembers what the field holds now, since that is its type once it is empty. */
export function heldBy(field: Access): Held {
  const place = field.place();
  const current = field.read();
  const initial = field.readDefault();
  if (!isEmpty(current)) samples.set(place, isInvalidDate(current) ? new Date(0) : current);
  return { current, initial, sample: samples.get(place) ?? initial ?? undefined };
}

/** Tells whether the input spells Dates in another way than the field has assumed. */
export function learnDateFormat(place: Place, { type, step }: Input): boolean {
  if (sameData(dateFormats.get(place) ?? DAYS, { type, step })) return false;
  dateFormats.set(place, { type, step });
  return true;
}

/** The `value` prop. `text` is what was typed for a Date, which may have another spelling. */
export function shownValue(place: Place, value: unknown, text?: string): InputProps['value'] {
  if (value instanceof Date) return text ?? dateToText(value, dateFormats.get(place));
  // An array is for a multi-select. A list of files is not.
  if (Array.isArray(value)) return isObject(value[0]) ? '' : (value as string[]);
  if (value == null || isObject(value) || Number.isNaN(value)) return '';
  return typeof value === 'boolean' ? String(value) : (value as string | number);
}

/** React warns of an input that gains or loses `checked`, so the first value decides for good. */
export const shownChecked = (place: Place, value: unknown): boolean | undefined =>
  cached(flags, place, () => typeof value === 'boolean') ? Boolean(value) : undefined;
