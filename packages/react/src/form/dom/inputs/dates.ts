// Dates in inputs. A Date at midnight UTC is a day in UTC, as `new Date('2026-05-04')` means it.
// Any other is read in local time. Either way the day shown is the day meant, and it is kept so.

const DAY = 86_400_000;
const WEEK = 7 * DAY;

/** A time as a clock shows it: `2026-05-04T09:30:00.000`. Its year may have five or six digits. */
type Clock = string;

export interface DateFormat {
  /** Whether the input shows a time of day, which is always local. */
  readonly hasTime?: boolean;
  readonly toText: (clock: Clock) => string;
  /** What the input does not show stays as it is on the `old` clock. */
  readonly toClock: (text: string, old: Clock) => Clock;
}

/** The length of the end of a clock, from the day, the time, the seconds or their fraction on. */
const FROM_DAY = '-04T09:30:00.000'.length;
const FROM_TIME = 'T09:30:00.000'.length;
const FROM_SECONDS = ':00.000'.length;
const FROM_FRACTION = '.000'.length;

/** ISO text has a sign before a long year, and inputs have none. */
const utcClockOf = (time: number): Clock => new Date(time).toISOString().replace(/^\+0?|Z$/g, '');

function timeOf(clock: Clock, zone: 'Z' | ''): number {
  const iso = clock.replace(/^\d{5,}/, (year) => `+${year.padStart(6, '0')}`);
  return new Date(iso + zone).getTime();
}

/** `getTimezoneOffset` would not do: it drops the seconds of old offsets, and so may change the day. */
function localClockOf(date: Date): Clock {
  const shown = new Date(0);
  shown.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shown.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return utcClockOf(shown.getTime());
}

const upTo = (hidden: number): DateFormat => ({
  toText: (clock) => clock.slice(0, clock.length - hidden),
  toClock: (text, old) => text + old.slice(old.length - hidden),
});

export const DAYS = /* @__PURE__ */ upTo(FROM_TIME);

export const MONTHS: DateFormat = {
  toText: /* @__PURE__ */ upTo(FROM_DAY).toText,
  toClock(text, old) {
    const clock = text + old.slice(-FROM_DAY);
    const time = timeOf(clock, 'Z');
    // The 31st of a short month would spill into the next.
    const spilt = new Date(time).getUTCDate();
    return spilt < Number(old.slice(1 - FROM_DAY, -FROM_TIME))
      ? utcClockOf(time - spilt * DAY)
      : clock;
  },
};

/** Weeks start on Monday, and 1 January 1970 was a Thursday. */
const mondayOf = (time: number): number => Math.floor((time + 3 * DAY) / WEEK) * WEEK - 3 * DAY;

/** The first week of a year is the one with 4 January in it. */
const firstMondayOf = (year: string): number => mondayOf(timeOf(`${year}-01-04T00:00`, 'Z'));

export const WEEKS: DateFormat = {
  toText(clock) {
    const monday = mondayOf(timeOf(clock, 'Z'));
    const [year = ''] = utcClockOf(monday + 3 * DAY).split('-');
    const week = (monday - firstMondayOf(year)) / WEEK + 1;
    return `${year}-W${String(week).padStart(2, '0')}`;
  },
  toClock(text, old) {
    const [year = '', week] = text.split('-W');
    const oldTime = timeOf(old, 'Z');
    const intoWeek = oldTime - mondayOf(oldTime);
    return utcClockOf(firstMondayOf(year) + (Number(week) - 1) * WEEK + intoWeek);
  },
};

/** `step` is the input's, in seconds. It says whether seconds and their fractions are shown. */
export function timeFormat(withDay: boolean, step: string): DateFormat {
  const showsFraction = step === 'any' || Number(step) % 1 > 0;
  const hidden = showsFraction ? 0 : Number(step) % 60 > 0 ? FROM_FRACTION : FROM_SECONDS;
  return {
    hasTime: true,
    toText(clock) {
      // A browser drops the zeros at the end, and React rewrites an input that differs.
      const text = upTo(hidden).toText(clock);
      return withDay
        ? text
            .replace(/(\.\d*?)0+$/, '$1')
            .replace(/\.$/, '')
            .replace(/(:\d\d):00$/, '$1')
        : text.slice(clock.length - FROM_TIME + 1);
    },
    toClock(text, old) {
      const typed = withDay ? text : `${old.slice(0, -FROM_TIME)}T${text}`;
      const length = typed.indexOf('T') + FROM_TIME;
      const blank = `${typed}${':00.000'.slice(typed.length - length + FROM_SECONDS)}`;
      const kept = Math.min(hidden, length - typed.length);
      return blank.slice(0, length - kept) + old.slice(old.length - kept);
    },
  };
}

const isLocal = (date: Date, format: DateFormat): boolean =>
  Boolean(format.hasTime) || date.getTime() % DAY !== 0;

const clockOf = (date: Date, format: DateFormat): Clock =>
  isLocal(date, format) ? localClockOf(date) : utcClockOf(date.getTime());

export function dateToText(date: Date, format: DateFormat): string {
  try {
    return format.toText(clockOf(date, format));
  } catch {
    // An invalid Date has no ISO text.
    return '';
  }
}

/** It is `undefined` for a day past the last that a Date can hold. */
export function textToDate(text: string, format: DateFormat, held: Date): Date | undefined {
  const isLocalTime = isLocal(held, format);
  try {
    const clock = format.toClock(text, clockOf(held, format));
    const date = new Date(timeOf(clock, isLocalTime ? '' : 'Z'));
    if (Number.isNaN(date.getTime())) return undefined;
    // A local time may fall on midnight UTC, and must not pass for a UTC day.
    return isLocalTime && !isLocal(date, format) ? new Date(date.getTime() + 1) : date;
  } catch {
    return undefined;
  }
}
