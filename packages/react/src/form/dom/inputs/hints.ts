// Props cannot tell what kind of input they are spread on, so that is learnt from the element.
import { sameData } from '@optics/core/keys';
import { cached, isObject } from '@optics/internal';
import type { Access } from '../../engine/fields/access.js';
import type { Place } from '../../engine/values/place.js';
import type { InputProps } from '../../types/input-props.js';
import type { Input } from '../elements.js';
import { DAYS, dateToText, isInvalidDate, type DateFormat } from './dates.js';
import type { Held } from './types.js';

const samples = new WeakMap<Place, unknown>();
const firstValues = new WeakMap<Place, readonly [unknown]>();
/** By the component that shows it, since a day and a time may share one Date. */
const dateFormats = new WeakMap<object, DateFormat>();

/** Remembers what the field holds now, since that is its type once it is empty. */
export function heldBy(field: Access): Held {
  const place = field.place();
  const current = field.read();
  const initial = field.readDefault();
  const isEmpty = current == null || (Array.isArray(current) && current.length === 0);
  if (!isEmpty) samples.set(place, isInvalidDate(current) ? new Date(0) : current);
  const beganEmpty = firstValues.get(place)?.[0] == null;
  return { current, initial, beganEmpty, sample: samples.get(place) ?? initial ?? undefined };
}

/** Tells whether the input spells Dates in another way than the field has assumed. */
export function learnDateFormat(viewer: object, { type, step }: Input): boolean {
  if (sameData(dateFormats.get(viewer) ?? DAYS, { type, step })) return false;
  dateFormats.set(viewer, { type, step });
  return true;
}

/** The `value` prop. `text` is what was typed for a Date, which may have another spelling. */
export function shownValue(viewer: object, value: unknown, text?: string): InputProps['value'] {
  if (value instanceof Date) return dateToText(value, text, dateFormats.get(viewer));
  // An array is for a multi-select. A list of files is not.
  if (Array.isArray(value)) return isObject(value[0]) ? '' : (value as string[]);
  if (value == null || isObject(value) || Number.isNaN(value)) return '';
  return typeof value === 'boolean' ? String(value) : (value as string | number);
}

/** React warns of an input that gains or loses `checked`, so the first value decides for good. */
export function shownChecked(place: Place, value: unknown): boolean | undefined {
  // Most fields hold text, which is never a flag and need not be remembered.
  if (typeof value === 'string') return undefined;
  const [first] = cached(firstValues, place, () => [value] as const);
  return typeof first === 'boolean' ? Boolean(value) : undefined;
}
