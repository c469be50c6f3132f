export type List = readonly unknown[];

/** A stretch in which two lists may differ. Its elements are paired in order, and the rest come or go. */
export interface Gap {
  /** Where it starts in the old list. */
  readonly from: number;
  /** Where it starts in the new one. */
  readonly to: number;
  readonly oldCount: number;
  readonly newCount: number;
  /** It is one element on each side, and the two are known to stand for one another. */
  readonly isMatch?: true;
}
