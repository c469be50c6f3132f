// What `textToDate` does, where there is no input to parse the text: on a server, and for a month or a week.
import { clockOf, dateAt, DAY, intoWeek, past, WEEK } from './dates.js';

const DATE_TEXT = /^(\d{4,6})-(?:W(\d\d)|(\d\d)(?:-(\d\d)(?:T(.+))?)?)$/;
const TIME_TEXT = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/;
/** As `toISOString` and JSON spell it, for a hidden input. */
const INSTANT = /^[+-]?\d{4,6}-\d\d-\d\dT[\d:.]{5,18}(Z|[+-]\d\d:\d\d)$/;

/** `Date.UTC` would take the year 50 for 1950. */
const startOf = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

const dayOf = (clock: number): number => new Date(clock).getUTCDate();

/** The time of day, with the seconds of `old` unless the text has its own. */
function timeOf(text: string, old: number): number {
  const [, hours, minutes, seconds, fraction] = TIME_TEXT.exec(text) ?? [];
  const rest = seconds
    ? Number(seconds) * 1000 + (fraction ? Number(fraction.padEnd(3, '0')) : past(old, 1000))
    : past(old, 60_000);
  return (Number(hours) * 60 + Number(minutes)) * 60_000 + rest;
}

/** The clock that a text stands for, or `NaN`. What the text leaves out is taken from `old`. */
function clockIn(text: string, old: number): number {
  const parts = DATE_TEXT.exec(text);
  if (!parts) return old - past(old, DAY) + timeOf(text, old);
  const [year = 0, week = 0, month = 0, day = 0] = parts.slice(1, 5).map(Number);

  if (parts[2]) {
    // A week belongs to the year of its Thursday, so the first has 4 January.
    const fourth = startOf(year, 1, 4);
    const monday = fourth - intoWeek(fourth) + (week - 1) * WEEK;
    return new Date(monday + 3 * DAY).getUTCFullYear() === year ? monday + intoWeek(old) : NaN;
  }
  const lastDay = dayOf(startOf(year, month + 1, 1) - DAY) || 31;
  const date = parts[4] ? day : Math.min(dayOf(old), lastDay);
  if (month < 1 || month > 12 || date < 1 || date > lastDay) return NaN;
  return startOf(year, month, date) + (parts[5] ? timeOf(parts[5], old) : past(old, DAY));
}

/** What the text does not show stays as it is in `held`. The result may be invalid. */
export function dateFrom(text: string, held: Date | undefined, hasTimeInput?: boolean): Date {
  if (INSTANT.test(text)) return new Date(text);
  const format = { type: text.includes(':') ? 'time' : 'date', step: '', hasTimeInput };
  const known = held ?? new Date(0);
  // With no Date to take them from, the parts that are left out are 0 in any time zone.
  return dateAt(clockIn(text, held ? clockOf(held, format) : 0), format, known);
}
