import { readProperty } from '../../data/properties.js';
import { NONE, orUndefined } from '../../model/markers.js';
import type { Entry, SingleStep } from '../../model/step.js';
import { isObject } from '../../model/values.js';

const NEGATIVE_ZERO = {};

/** An id as the key of a Map, which would take `-0` for `0`. `findBy` tells them apart. */
export const asMapKey = (id: unknown): unknown => (Object.is(id, -0) ? NEGATIVE_ZERO : id);

/** The id of a row as the key of a Map, or `NONE` for what is no row. */
export const idOf = (row: unknown, property: PropertyKey): unknown =>
  isObject(row) ? asMapKey(orUndefined(readProperty(row, property))) : NONE;

/** What a step of `findBy` looks for. */
export class RowSearch {
  readonly property: PropertyKey;
  /** As `idOf` gives it. */
  readonly id: unknown;
  /** Goes through a list from its start. */
  readonly scan: (list: unknown) => Entry | undefined;

  constructor({ args, search }: SingleStep) {
    this.property = args[0] as PropertyKey;
    this.id = asMapKey(args[1]);
    this.scan = search as NonNullable<SingleStep['search']>;
  }
}
