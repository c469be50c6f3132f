import type { ChangeDesc } from '@codemirror/state';

/** How many characters of the old text an edit leaves in place. */
export function keptLength(changes: ChangeDesc): number {
  let kept = 0;
  changes.iterGaps((_from, _to, length) => (kept += length));
  return kept;
}
