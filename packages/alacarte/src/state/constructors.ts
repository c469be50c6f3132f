import { isOptic, type AnyOptic } from '@optics/core';
import { fail } from '@optics/internal';
import type { Expression, NodeType, Val } from '../index.js';
import { stateInjector, type Over, type Remove, type Sequence } from './nodes.js';

const [val, addNode, multNode, overNode, toggleNode, appendNode, removeNode, sequenceNode] =
  stateInjector.inject();

const asPlace = <Types extends NodeType>(
  place: Expression<Types> | AnyOptic,
): Expression<Types | typeof Val> => (isOptic(place) ? val(place) : place);

/**
 * A constant. As an update, it replaces the state.
 *
 * @example
 * evaluate(lit('dusk'))('dawn'); // => 'dusk'
 */
export const lit = val;

/**
 * Adds to a number.
 *
 * @example
 * evaluate(add(lit(3)))(2); // => 5
 */
export const add = addNode;

/**
 * Multiplies a number.
 *
 * @example
 * evaluate(mult(lit(3)))(2); // => 6
 */
export const mult = multNode;

/**
 * Flips a boolean.
 *
 * @example
 * evaluate(toggle())(false); // => true
 */
export const toggle = toggleNode;

/**
 * Adds one element at the end of an array.
 *
 * @example
 * evaluate(append(lit('b')))(['a']); // => ['a', 'b']
 */
export const append = appendNode;

/**
 * Applies an update at a place: a `lit` key, or an optic that can be saved.
 *
 * @example
 * evaluate(over(lit('laps'), add(lit(1))))({ laps: 2, lane: 4 }); // => { laps: 3, lane: 4 }
 */
export const over = <Inner extends NodeType, Place extends NodeType = never>(
  place: Expression<Place> | AnyOptic,
  update: Expression<Inner>,
): Expression<typeof Over | typeof Val | Place | Inner> => overNode(asPlace(place), update);

/**
 * Removes what is at a place: a `lit` key or index, or an optic that can be saved.
 *
 * @example
 * evaluate(remove(lit(0)))(['a', 'b']); // => ['b']
 */
export const remove = <Place extends NodeType = never>(
  place: Expression<Place> | AnyOptic,
): Expression<typeof Remove | typeof Val | Place> => removeNode(asPlace(place));

/**
 * Applies one or more updates in turn.
 *
 * @example
 * evaluate(sequence(mult(lit(10)), add(lit(1))))(2); // => 21
 */
export function sequence<Given extends readonly Expression[]>(
  ...updates: Given
): Expression<typeof Sequence | Given[number]['~types']> {
  if (updates.length === 0) fail('sequence', 'at least one update', 0);
  // Halving keeps a long sequence far below the depth that can be saved.
  const join = (from: number, to: number): Expression => {
    const middle = Math.floor((from + to) / 2);
    return middle === from
      ? (updates[from] as Expression)
      : sequenceNode(join(from, middle), join(middle, to));
  };
  return join(0, updates.length);
}
