import type { Prism } from '@optics/core';

/** An optic with one focus at most, on data of any type. */
export type SingleOptic = Prism<unknown, unknown, unknown>;
