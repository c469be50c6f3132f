import type { Lens, Prism } from '@optics/core';

/** Takes the next value, or a function from the current one, as React's setters do. */
export type SetState<S> = (next: S | ((current: S) => S)) => void;

/** A value, its setter, and the hook that goes deeper into it. */
export type LensTriple<S> = [value: S, setValue: SetState<S>, useLens: UseLens<S>];

/** A hook that gives a part of some state, and re-renders its component when that part changes. */
export interface UseLens<S> {
  <A>(view: (whole: S) => A, update: (whole: S, part: A) => S): LensTriple<A>;
  <A>(optic: Lens<S, A>): LensTriple<A>;
  <A>(
    optic: Prism<S, A, unknown>,
  ): [value: A | undefined, setValue: SetState<A>, useLens: UseLens<A | undefined>];
}
