import { fallibleIso } from '../constructors/reversible.js';
import { requireOptic } from '../errors/require-optic.js';
import { REVERSES } from '../model/kinds.js';
import { err, ok } from '../model/result.js';
import type { FallibleIso } from '../types/named-kinds.js';
import { notationOf } from './notation.js';
import { parseNumber, type NumberProblem } from './parse-number.js';

/**
 * Reads a number as people of a locale type it, and writes it back without grouping. Anything
 * uncertain is an error. The errors are English sentences: translate them with `mapError`.
 *
 * It reads the locale's separators and digits, full-width digits and signs, and spaces around the
 * number or between its groups. It refuses a group of the wrong size, another locale's separator,
 * an exponent, and more digits than a JavaScript number holds.
 *
 * @example
 * numberText('de').preview('1.000,5'); // => 1000.5
 * numberText('en').tryGet('1,5'); // => { ok: false, error: 'Enter a number' }
 */
export function numberText(
  locale?: string | readonly string[],
): FallibleIso<string, number, NumberProblem, never> {
  const notation = notationOf(locale);
  return fallibleIso(
    (text: string) => parseNumber(text, notation),
    (value) => ok(notation.format(value)),
  );
}

/**
 * As {@link numberText}, for whole numbers.
 *
 * @example
 * integerText('en').tryGet('2.5'); // => { ok: false, error: 'Enter a whole number' }
 */
export const integerText = (
  locale?: string | readonly string[],
): FallibleIso<string, number, NumberProblem | 'Enter a whole number', never> => {
  const { tryGet, tryReverseGet } = numberText(locale);
  return fallibleIso<string, number, NumberProblem | 'Enter a whole number', never>((text) => {
    const read = tryGet(text);
    if (!read.ok || Number.isSafeInteger(read.value)) return read;
    return err(Number.isInteger(read.value) ? 'Enter fewer digits' : 'Enter a whole number');
  }, tryReverseGet);
};

/**
 * Lets a converter's text be empty, which stands for `null`.
 *
 * @example
 * optionalText(numberText('en')).tryGet(' '); // => { ok: true, value: null }
 */
export function optionalText<T, E, RE>(
  converter: FallibleIso<string, T, E, RE>,
): FallibleIso<string, T | null, E, RE> {
  requireOptic('optionalText', converter, REVERSES, 'a FallibleIso');
  return fallibleIso<string, T | null, E, RE>(
    (text) => (typeof text === 'string' && text.trim() === '' ? ok(null) : converter.tryGet(text)),
    (value) => (value == null ? ok('') : converter.tryReverseGet(value)),
  );
}
