// Dates in inputs. A Date at midnight UTC is a day in UTC, as `new Date('2026-05-04')` means it.
// Any other is read in local time. Either way the day shown is the day meant, and it is kept so.

/** The part of an ISO string that each type of input shows. */
export const DATE_PARTS: Readonly<Record<string, readonly [from: number, to: number] | undefined>> =
  {
    date: [0, 10],
    month: [0, 7],
    time: [11, 16],
    'datetime-local': [0, 16],
  };

const isLocal = (date: Date, type: string): boolean =>
  type.includes('time') || +date % 86_400_000 !== 0;

/** An ISO string without a zone, or nothing for an invalid Date. */
const wallClock = (date: Date, type: string): string =>
  (
    new Date(+date - (isLocal(date, type) ? date.getTimezoneOffset() * 60_000 : 0)).toJSON() as
      string | null
  )?.slice(0, -1) ?? '';

export const dateToText = (date: Date, type: string): string =>
  wallClock(date, type).slice(...(DATE_PARTS[type] ?? []));

/** What the input does not show, such as the time of day, stays as it is in `held`. */
export function textToDate(text: string, type: string, held: Date): Date | null {
  const [from = 0] = DATE_PARTS[type] ?? [];
  const old = wallClock(held, type);
  const date = new Date(
    old.slice(0, from) + text + old.slice(from + text.length) + (isLocal(held, type) ? '' : 'Z'),
  );
  if (!text || Number.isNaN(+date)) return null;
  // A local time may fall on midnight UTC, and must not pass for a UTC day.
  return isLocal(held, type) && !isLocal(date, type) ? new Date(+date + 1) : date;
}
