import { refuseArgument } from '../errors/refuse.js';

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
/** From a full-width character down to its ASCII twin. */
const FULL_WIDTH_OFFSET = 0xfee0;

/** A Japanese or Chinese input method types these for the keys `.` and `,`. */
const IDEOGRAPHIC_FULL_STOP = /[\u3002\uff61]/g;
const IDEOGRAPHIC_COMMA = /[\u3001\uff64]/g;

/** The minus sign, the hyphen and the en dash, and the long vowel marks that the key `-` types in kana. */
const MINUS_SIGNS = ['\u2212', '\u2010', '\u2013', '\u30fc', '\uff70'];
const APOSTROPHES = ["'", '\u2019'];
const ARABIC_DECIMAL = '\u066b';
const ARABIC_GROUP = '\u066c';
/** The code points of zero among the Arabic and the Persian digits. */
const ARABIC_ZEROS = [0x660, 0x6f0];

function formatterFor(
  locale: string | readonly string[] | undefined,
  options: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat(locale as string | undefined, options);
  } catch {
    return refuseArgument('numberText', 'a locale such as "de-CH"', locale);
  }
}

/** What each character stands for in normalised text, where `?` is never part of a number. */
function meaningsOf(
  plain: Intl.NumberFormat,
  decimal: string | undefined,
  group: string | undefined,
): Map<string | undefined, string> {
  // The separators of other locales mean nothing here. A later meaning replaces an earlier one.
  const meanings = new Map<string | undefined, string>([
    ['.', '?'],
    ['_', '?'],
    [ARABIC_DECIMAL, '.'],
    [ARABIC_GROUP, '_'],
  ]);
  for (const sign of MINUS_SIGNS) meanings.set(sign, '-');
  // Where the locale's own separator is Arabic, Latin keyboards type a full stop.
  if (decimal === ARABIC_DECIMAL) meanings.set('.', '.');
  if (group !== undefined && APOSTROPHES.includes(group)) {
    for (const apostrophe of APOSTROPHES) meanings.set(apostrophe, '_');
  }
  meanings.set(group, '_').set(decimal, '.');
  for (let digit = 0; digit < 10; digit++) {
    const arabic = ARABIC_ZEROS.map((zero) => String.fromCharCode(zero + digit));
    for (const glyph of [plain.format(digit), ...arabic]) meanings.set(glyph, String(digit));
  }
  return meanings;
}

export function notationOf(locale: string | readonly string[] | undefined): Notation {
  const plain = formatterFor(locale, { useGrouping: false, maximumSignificantDigits: 21 });
  const sample = formatterFor(locale, {}).formatToParts(1_000_000_000.5);
  const partsOf = (type: Intl.NumberFormatPartTypes): string[] =>
    sample.filter((part) => part.type === type).map((part) => part.value);
  const meanings = meaningsOf(plain, partsOf('decimal')[0], partsOf('group')[0]);
  const innerGroup = partsOf('integer').at(-2) ?? '000';

  return {
    // Negative zero would print with its sign.
    format: (value) => plain.format(value === 0 ? 0 : value).replace(DIRECTION_MARKS, ''),
    normalise: (text) =>
      text
        .replace(DIRECTION_MARKS, '')
        .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
        .replace(IDEOGRAPHIC_FULL_STOP, '.')
        .replace(IDEOGRAPHIC_COMMA, ',')
        .trim()
        .replace(/./gsu, (glyph) => meanings.get(glyph) ?? (/\p{Zs}/u.test(glyph) ? '_' : glyph)),
    groupSize: Array.from(innerGroup).length,
  };
}
