// Dates in inputs. A Date at midnight UTC is a day in UTC, as `new Date('2026-05-04')` means it.
// Any other is read in local time, and so is one whose time of day has an input. Either way the day
// shown is the day meant, and it is kept so.
//
// Inputs know no time zone, so all sums here are on a clock: a time whose UTC parts are those shown.
// The browser spells and parses it, which covers seconds and years of any length.
import { isDate } from '@optics/internal';

export const DAY = 86_400_000;
export const WEEK = 7 * DAY;

/** How far a clock is into its day, week, minute or second. */
export const past = (clock: number, unit: number): number => ((clock % unit) + unit) % unit;

/** 1 January 1970 was a Thursday, three days into its week. */
export const intoWeek = (clock: number): number => past(clock + 3 * DAY, WEEK);

/** Firefox and Safari show a text box for these types, so they are spelt and parsed with no help. */
export const PERIODS: Partial<Record<string, RegExp>> = {
  month: /^\d+-\d\d$/,
  week: /^\d+-W\d\d$/,
};

/** The type of an input, even where the browser takes it for `text`. */
export function declaredTypeOf(input: Partial<Element> & { readonly type: string }): string {
  const declared = input.type === 'text' && input.getAttribute?.('type');
  return declared && Object.hasOwn(PERIODS, declared) ? declared : input.type;
}

/** The attributes of an input that say how it shows a Date. */
export interface DateFormat {
  readonly type: string;
  readonly step: string;
  /** Another input shows the time of day of the same Date. */
  readonly hasTimeInput?: boolean | undefined;
}

/** What is assumed until the input is known, as on a server. */
export const DAYS: DateFormat = { type: 'date', step: '', hasTimeInput: false };

export const isInvalidDate = (value: unknown): boolean =>
  isDate(value) && Number.isNaN(value.getTime());

export const showsTime = ({ type }: DateFormat): boolean => type.includes('time');

const isLocal = (date: Date, format: DateFormat): boolean =>
  showsTime(format) || Boolean(format.hasTimeInput) || date.getTime() % DAY !== 0;

/** `getTimezoneOffset` would not do: it drops the seconds of old offsets, and so may change the day. */
export function clockOf(date: Date, format: DateFormat): number {
  if (!isLocal(date, format)) return date.getTime();
  const clock = new Date(date);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
}

function isoOf(clock: number): string {
  const date = new Date(clock);
  return isInvalidDate(date) ? '' : date.toISOString();
}

const inputOf = ({ type }: DateFormat, value = ''): HTMLInputElement =>
  Object.assign(document.createElement('input'), { type, value });

function parse(text: string, format: DateFormat): number {
  const { valueAsDate, valueAsNumber } = inputOf(format, text);
  return valueAsDate?.getTime() ?? valueAsNumber;
}

const spellDay = (clock: number): string => isoOf(clock).replace(/^\+0?|T.*/g, '');

/** A week belongs to the year of its Thursday. */
function spellWeek(clock: number): string {
  const thursday = clock - intoWeek(clock) + 3 * DAY;
  const week = Math.floor((thursday - new Date(thursday).setUTCMonth(0, 1)) / WEEK) + 1;
  return spellDay(thursday).replace(/\d\d-\d\d$/, `W${String(week).padStart(2, '0')}`);
}

function spell(clock: number, format: DateFormat): string {
  // A server has no input to ask.
  if (format.type === 'date') return spellDay(clock);
  if (format.type === 'month') return spellDay(clock).slice(0, -3);
  if (format.type === 'week') return spellWeek(clock);
  const input = inputOf(format);
  // The browser would refuse a submit for seconds that the input's step does not allow.
  const unit = format.step === 'any' ? 1 : Math.min(Number(format.step) || 60, 60) * 1000;
  const shown = Math.floor(clock / unit) * unit;
  if (format.type === 'datetime-local') input.valueAsNumber = shown;
  else input.valueAsDate = new Date(shown);
  return input.value;
}

/** Text that was `typed` for it stays, if it is this type of input's. */
export function dateToText(date: Date, typed: string | undefined, format = DAYS): string {
  // A text box would take any text, even that of a day or a time which shares this Date.
  const isAnothers = format.type in PERIODS && /^\d+-\d\d-\d\d|:/.test(typed ?? '');
  return (
    (typed && !isAnothers && inputOf(format, typed).value) || spell(clockOf(date, format), format)
  );
}

/**
 * What the input does not show, such as the time of day, stays as it is in `held`. The result is
 * invalid past the last day that a Date can hold.
 */
export function textToDate(text: string, format: DateFormat, held: Date): Date {
  const old = clockOf(held, format);
  return dateAt(parse(text, format) + old - parse(spell(old, format), format), format, held);
}

/** The Date that shows a clock's time, in UTC or local time as `held` does. */
export function dateAt(clock: number, format: DateFormat, held: Date): Date {
  if (!isLocal(held, format)) return new Date(clock);
  const date = new Date(isoOf(clock).slice(0, -1));
  // A local time may fall on midnight UTC, and must not pass for a UTC day.
  return isLocal(date, format) ? date : new Date(date.getTime() + 1);
}
