import { refuse } from '../errors/refuse.js';

/** How a locale writes numbers, as `Intl` knows it. */
export interface Notation {
  /** Every digit, and no grouping. */
  readonly format: (value: number) => string;
  /** Text with ASCII digits and signs, `.` before the fraction and `_` between groups. */
  readonly normalise: (text: string) => string;
  /** The size of all groups but the last: 2 in India. */
  readonly groupSize: number;
}

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;

function formatterFor(
  locale: string | readonly string[] | undefined,
  options: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat(locale as string | undefined, options);
  } catch {
    return refuse('a locale such as "de-CH"', locale, 'numberText');
  }
}

export function notationOf(locale: string | readonly string[] | undefined): Notation {
  const plain = formatterFor(locale, { useGrouping: false, maximumSignificantDigits: 21 });
  const parts = formatterFor(locale, {}).formatToParts(1_000_000_000.5);
  const [decimal, group] = ['decimal', 'group'].map(
    (type) => parts.find((part) => part.type === type)?.value,
  );

  // The separators of other locales mean nothing here. Later entries win.
  const meanings = new Map([
    ...Object.entries({ '.': '?', _: '?', '\u2212': '-', '\u066b': '.', '\u066c': '_' }),
    // Where the locale's own separators are Arabic, Latin keyboards type these.
    ...Object.entries(decimal === '\u066b' ? { '.': '.' } : {}),
    ...Object.entries(group === "'" || group === '\u2019' ? { "'": '_', '\u2019': '_' } : {}),
    [group, '_'],
    [decimal, '.'],
  ]);
  for (let digit = 0; digit < 10; digit++) {
    const arabic = [0x660, 0x6f0].map((zero) => String.fromCharCode(zero + digit));
    for (const glyph of [plain.format(digit), ...arabic]) meanings.set(glyph, String(digit));
  }

  return {
    format: (value) => plain.format(value === 0 ? 0 : value).replace(DIRECTION_MARKS, ''),
    normalise: (text) =>
      text
        .replace(DIRECTION_MARKS, '')
        .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
        .trim()
        .replace(/./gsu, (glyph) => meanings.get(glyph) ?? (/\p{Zs}/u.test(glyph) ? '_' : glyph)),
    groupSize: Array.from(parts.filter((part) => part.type === 'integer').at(-2)?.value ?? '000')
      .length,
  };
}
