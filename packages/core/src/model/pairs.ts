/** Notes a pair, and tells whether it comes for the first time. */
type IsNewPair = (left: unknown, right: unknown) => boolean;

/** A walk of two values side by side ends, whatever their cycles, if it takes up each pair once. */
export function newPairCheck(): IsNewPair {
  const partnersOf = new Map<unknown, Set<unknown>>();
  return (left, right) => {
    const partners = partnersOf.get(left) ?? new Set();
    if (partners.has(right)) return false;
    partnersOf.set(left, partners.add(right));
    return true;
  };
}
