// A kind is a list of abilities. An optic has those that all of its steps have.

type Ability =
  | 'read'
  | 'write'
  /** It has a focus in every source. */
  | 'total'
  /** It has one focus at most. */
  | 'single'
  /** It can build a source from a focus. */
  | 'reverse';

export type Abilities = readonly Ability[];

export const ISO: Abilities = ['read', 'write', 'single', 'total', 'reverse'];
export const FALLIBLE_ISO: Abilities = ['read', 'write', 'single', 'reverse'];
export const LENS: Abilities = ['read', 'write', 'single', 'total'];
export const PRISM: Abilities = ['read', 'write', 'single'];
export const TRAVERSAL: Abilities = ['read', 'write'];
export const GETTER: Abilities = ['read', 'single', 'total'];
export const PARTIAL_GETTER: Abilities = ['read', 'single'];
export const FOLD: Abilities = ['read'];
export const SETTER: Abilities = ['write'];

type Kinded = readonly { readonly kind: Abilities }[];

/** The index of the first step that lacks any of the abilities, or -1. */
export const firstUnable = (steps: Kinded, needed: Abilities): number =>
  steps.findIndex(({ kind }) => !needed.every((ability) => kind.includes(ability)));

/** Whether an optic of these steps has all the abilities. */
export const can = (steps: Kinded, needed: Abilities): boolean => firstUnable(steps, needed) < 0;
