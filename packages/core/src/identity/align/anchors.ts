// Patience diff: elements that occur once on each side pin two lists together.

/** The offsets of one element in the old and in the new list. */
export type Anchor = readonly [old: number, fresh: number];

const REPEATED = -1;

function offsetsOf(tokens: readonly unknown[]): Map<unknown, number> {
  const offsets = new Map<unknown, number>();
  tokens.forEach((token, offset) => offsets.set(token, offsets.has(token) ? REPEATED : offset));
  return offsets;
}

interface Link {
  readonly anchor: Anchor;
  readonly previous: Link | undefined;
}

/** The most anchors that keep their order in the new list too. */
function longestRising(anchors: readonly Anchor[]): Anchor[] {
  // For each length, the run of that length which ends earliest.
  const runs: Link[] = [];
  for (const anchor of anchors) {
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle] as Link).anchor[1] < anchor[1]) low = middle + 1;
      else high = middle;
    }
    runs[low] = { anchor, previous: low > 0 ? runs[low - 1] : undefined };
  }
  const longest: Anchor[] = [];
  for (let link = runs.at(-1); link; link = link.previous) longest.push(link.anchor);
  return longest.reverse();
}

/** Pairs equal tokens, in order. `undefined` pairs with nothing. */
export function anchorsBetween(old: readonly unknown[], fresh: readonly unknown[]): Anchor[] {
  const freshOffsets = offsetsOf(fresh);
  const unique: Anchor[] = [];
  for (const [token, offset] of offsetsOf(old)) {
    const freshOffset = freshOffsets.get(token) ?? REPEATED;
    if (token !== undefined && offset !== REPEATED && freshOffset !== REPEATED) {
      unique.push([offset, freshOffset]);
    }
  }
  return longestRising(unique);
}
