// A kind is a set of abilities, one bit each. An optic has those that all of its steps have.

export type Abilities = number;

export const READS = 0b00001;
export const WRITES = 0b00010;
/** The optic has one focus at most. */
export const SINGLE = 0b00100;
/** The optic has a focus in every source. */
export const TOTAL = 0b01000;
/** The optic can build a source from a focus. */
export const REVERSES = 0b10000;

export const ISO = READS | WRITES | SINGLE | TOTAL | REVERSES;
export const FALLIBLE_ISO = READS | WRITES | SINGLE | REVERSES;
export const LENS = READS | WRITES | SINGLE | TOTAL;
export const PRISM = READS | WRITES | SINGLE;
export const TRAVERSAL = READS | WRITES;
export const GETTER = READS | SINGLE | TOTAL;
export const PARTIAL_GETTER = READS | SINGLE;
/** @alias */
export const FOLD = READS;
/** @alias */
export const SETTER = WRITES;
export const ANY_KIND = 0;

type Kinded = readonly { readonly kind: Abilities }[];

/** The index of the first step that lacks any of the abilities, or -1. */
export const firstUnable = (steps: Kinded, needed: Abilities): number =>
  steps.findIndex((step) => (step.kind & needed) !== needed);

/** Whether an optic of these steps has all the abilities. */
export const can = (steps: Kinded, needed: Abilities): boolean => firstUnable(steps, needed) < 0;
