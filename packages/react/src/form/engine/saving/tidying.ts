// The small changes that servers make to a value as they store it.
import { sameData } from '@optics/core/keys';

interface Pair {
  readonly sent: unknown;
  readonly saved: unknown;
}

/** Servers tidy the spaces, the case and the typography of text. */
export const tidied = (value: unknown): string =>
  String(value)
    .normalize('NFKC')
    .replace(/[‘’‚“”„"]/g, "'")
    .replace(/[‐–—]|--/g, '-')
    .replace(/\s/g, '')
    .toLowerCase();

export const isTidiedText = ({ sent, saved }: Pair): boolean =>
  typeof sent === 'string' && typeof saved === 'string' && tidied(sent) === tidied(saved);

export const areNumbers = ({ sent, saved }: Pair): boolean =>
  typeof sent === 'number' && typeof saved === 'number';

const decimalsOf = (number: number): number => String(number).split('.')[1]?.length ?? 0;

export function isRounded({ sent, saved }: Pair): boolean {
  if (typeof sent !== 'number' || typeof saved !== 'number') return false;
  const decimals = decimalsOf(saved);
  return (
    decimals < decimalsOf(sent) && Math.abs(sent - saved) <= 10 ** -decimals / 2 + Number.EPSILON
  );
}

/** Servers sort tags, and tidy their case. */
export function isTidiedChoices({ sent, saved }: Pair): boolean {
  if (!Array.isArray(sent) || !Array.isArray(saved)) return false;
  const sorted = (choices: unknown[]): string[] => choices.map(tidied).sort();
  const isChoice = (it: unknown): boolean => typeof it === 'string' || typeof it === 'number';
  return sent.concat(saved).every(isChoice) && sameData(sorted(sent), sorted(saved));
}
