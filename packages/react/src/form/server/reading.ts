// What is noted on the way through one post.
import { describe } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { printName, type Keys } from '../engine/tree/paths.js';
import type { Issue } from '../engine/validation/issues.js';
import type { Expectation } from './expectation.js';

/** What a part of the schema that reads text by itself is offered. Its place holds `text` so far. */
export interface Offer {
  readonly trail: Keys;
  readonly reader: StandardSchemaV1;
  readonly text: unknown;
  /** The value that the text stands for. */
  readonly typed: unknown;
}

export interface Reading {
  /** No form could have made this post. */
  readonly problems: string[];
  /** Entries that do not parse, by their place. */
  readonly unparsed: Issue[];
  readonly offers: Offer[];
  skippedRows: number;
}

export const newReading = (): Reading => ({
  problems: [],
  unparsed: [],
  offers: [],
  skippedRows: 0,
});

/** Reports the post as malformed. The place keeps its default. */
export function refuse(reading: Reading, expected: Expectation, problem: string): unknown {
  reading.problems.push(`The field ${describe(printName(expected.trail))} ${problem}`);
  return expected.initial;
}
