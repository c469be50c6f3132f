// What is noted on the way through one post.
import { describe } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { printName, type Keys } from '../engine/tree/paths.js';
import type { Issue } from '../engine/validation/issues.js';
import type { Expectation } from './expectation.js';

/** The place of a preprocessor, which may want its text or the value that this stands for. */
export interface Undecided {
  readonly trail: Keys;
  readonly preprocessor: StandardSchemaV1;
  readonly text: unknown;
  readonly typed: unknown;
  /** Why the text stands for no value, if it does not. */
  readonly unparsed: readonly Issue[];
}

export interface Reading {
  /** No form could have made this post. */
  readonly problems: string[];
  /** Entries that do not parse, by their place. */
  readonly unparsed: Issue[];
  readonly undecided: Undecided[];
  skippedRows: number;
}

export const newReading = (): Reading => ({
  problems: [],
  unparsed: [],
  undecided: [],
  skippedRows: 0,
});

/** Reports the post as malformed. The place keeps its default. */
export function refuse(reading: Reading, expected: Expectation, problem: string): unknown {
  reading.problems.push(`The field ${describe(printName(expected.trail))} ${problem}`);
  return expected.initial;
}
