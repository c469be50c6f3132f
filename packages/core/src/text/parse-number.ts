import { refuse } from '../errors/refuse.js';
import { err, ok, type Result } from '../model/result.js';
import type { Notation } from './notation.js';

export type NumberProblem = 'Enter a number' | 'Enter fewer digits';

/** Longer than any number that JavaScript can hold, written out in full. */
const MAX_LENGTH = 1_000;

const significant = (digits: string): string => digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');

export function parseNumber(text: unknown, notation: Notation): Result<number, NumberProblem> {
  if (typeof text !== 'string') refuse('text', text);
  if (text.length > MAX_LENGTH) return err('Enter fewer digits');
  const normal = notation.normalise(text);
  // Groups must be whole, or `1,5` would pass for 15.
  const grouped = (size: number): string => `[1-9]\\d{0,${size - 1}}(_\\d{${size}})*_\\d{3}`;
  const syntax = new RegExp(
    `^[+-]?(?=\\.?\\d)(\\d*|${grouped(3)}|${grouped(notation.groupSize)})(\\.\\d*)?$`,
  );
  if (!syntax.test(normal)) return err('Enter a number');

  const value = Number(normal.replaceAll('_', ''));
  const exact = significant(String(value).split('e')[0] ?? '') === significant(normal);
  return exact ? ok(value === 0 ? 0 : value) : err('Enter fewer digits');
}
