import { placeOf } from './places.js';
import { tokensOf } from './tokens.js';

/** Most texts have no such number, and are spared the scan. */
const LONG_NUMBER = /(^|[[:,\s])-?(\d{16}|[\d.]+[eE]\+?\d{3})/;

function isLossy(written: string): boolean {
  const value = Number(written);
  if (!Number.isFinite(value)) return true;
  return /^-?\d+$/.test(written) && value !== 0 && String(value) !== written;
}

/** A sentence about the first number that JavaScript cannot hold, or no sentence. */
export function lossyNumberWarning(json: string): string[] {
  if (!LONG_NUMBER.test(json)) return [];
  for (const { text, start } of tokensOf(json)) {
    if (!/^-?\d/.test(text) || !isLossy(text)) continue;
    const { line } = placeOf(json, start);
    return [
      `Line ${line}: JavaScript reads ${text.slice(0, 40)} as ${Number(text)}.`,
    ];
  }
  return [];
}
