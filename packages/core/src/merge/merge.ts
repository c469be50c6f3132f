import { refuseArgument } from '../errors/refuse.js';
import { rowKeysOf, type RowKeys } from '../identity/row-key.js';
import { isDataObject } from '../model/values.js';
import type { Change } from './change.js';
import { descend } from './descent.js';
import { Merger, type Rules } from './merger.js';
import { findMoves } from './moves.js';
import { sharing } from './sharing.js';
import type { Merged, MergeOptions, Sides } from './types.js';

/** `merge`, for those in core that have checked its options, or need a rule of their own. */
export function mergeBy(given: Sides, rowKeys: RowKeys, rules: Rules = {}): Merged<unknown> {
  const share = (old: unknown, fresh: unknown): unknown =>
    sharing(old, fresh, { rowKeys, ignoresOrder: true });
  const { base } = given;
  if (given.theirs === given.mine) return { value: given.mine, conflicts: [] };
  // From here on, a part that a side has not changed is the very part of the base.
  const theirs = share(base, given.theirs);
  if (theirs === base) return { value: given.mine, conflicts: [] };
  const sides = { base, mine: share(base, given.mine), theirs };
  if (sides.mine === base) return { value: share(given.mine, theirs), conflicts: [] };

  const top = { rowKeys };
  const moves = findMoves(sides, top);
  for (;;) {
    const merger = new Merger(moves, rules);
    const value = descend(merger.merge(sides, top));
    // Two rows may each have moved into the other, or one into a part that a conflict has dropped.
    const stranded = moves
      .values()
      .filter((move) => !merger.reached.has(move) && move.home === 'theirs' && move.rows.mine);
    if (stranded.length === 0)
      return { value: share(given.mine, value), conflicts: merger.conflicts };
    for (const move of stranded) move.home = 'mine';
  }
}

export const revertBy = (
  { before, after }: Change<unknown>,
  present: unknown,
  rowKeys: RowKeys,
): unknown =>
  Object.is(present, after)
    ? before
    : mergeBy({ base: after, mine: present, theirs: before }, rowKeys, { myRemovalsStand: true })
        .value;

function rowKeysIn(operation: string, options: MergeOptions): RowKeys {
  if (!isDataObject(options)) refuseArgument(operation, 'options such as { rowKey }', options);
  return rowKeysOf(operation, options.rowKey);
}

/**
 * Joins two values that were both made from `base`. Where both have changed one place in different
 * ways, the value has mine, and `conflicts` says so.
 *
 * A key that holds `undefined` is not there, and a key of a Map or Set that is an object goes by
 * its contents.
 *
 * In a list with no ids, an element that a side has kept or moved is found by its data. Where rows
 * have come or gone, an edited object is found by a text field that only it has. The rest are
 * aligned as `diff` aligns them: a new element where an old one has gone is an edit of it. An equal
 * insertion in the same stretch counts once, and so does one anywhere in a list of strings or
 * numbers that never repeat. Booleans, and a pair of numbers such as a range, go by position as
 * long as the list keeps its length.
 *
 * @example
 * const base = { name: 'Tern', crew: ['Ada'] };
 * const mine = { name: 'Auk', crew: ['Ada'] };
 * const theirs = { name: 'Tern', crew: ['Ada', 'Bo'] };
 * merge(base, mine, theirs); // => { value: { name: 'Auk', crew: ['Ada', 'Bo'] }, conflicts: [] }
 */
export function merge<Value>(
  base: Value,
  mine: Value,
  theirs: Value,
  options: MergeOptions = {},
): Merged<Value> {
  return mergeBy({ base, mine, theirs }, rowKeysIn('merge', options)) as Merged<Value>;
}

/**
 * Takes one change back out of `present`, by merging its inverse. All that has changed since stands,
 * even in the same place.
 *
 * So does the removal of a row that the change had edited.
 *
 * @example
 * const change = { before: { sail: 'up', port: 'Oban' }, after: { sail: 'down', port: 'Oban' } };
 * revert(change, { sail: 'down', port: 'Wick' }); // => { sail: 'up', port: 'Wick' }
 */
export function revert<Value>(
  change: Change<Value>,
  present: Value,
  options: MergeOptions = {},
): Value {
  if (!isDataObject(change)) refuseArgument('revert', 'a change: { before, after }', change);
  return revertBy(change, present, rowKeysIn('revert', options)) as Value;
}
