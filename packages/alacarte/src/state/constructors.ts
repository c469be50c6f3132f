import { isOptic, type AnyOptic } from '@optics/core';
import { fail } from '@optics/internal';
import { Val, type Expression, type NodeType } from '../index.js';
import { constructorFor } from '../injector.js';
import { Add, Append, Mult, Over, Remove, Sequence, Toggle } from './nodes.js';

const asPlace = <Types extends NodeType>(
  place: Expression<Types> | AnyOptic,
): Expression<Types | typeof Val> => (isOptic(place) ? lit(place) : place);

/**
 * A constant. As an update, it replaces the state.
 *
 * @example
 * evaluate(lit('dusk'))('dawn'); // => 'dusk'
 */
export const lit = /* @__PURE__ */ constructorFor(Val);

/**
 * Adds to a number.
 *
 * @example
 * evaluate(add(lit(3)))(2); // => 5
 */
export const add = /* @__PURE__ */ constructorFor(Add);

/**
 * Multiplies a number.
 *
 * @example
 * evaluate(mult(lit(3)))(2); // => 6
 */
export const mult = /* @__PURE__ */ constructorFor(Mult);

/**
 * Flips a boolean.
 *
 * @example
 * evaluate(toggle())(false); // => true
 */
export const toggle = /* @__PURE__ */ constructorFor(Toggle);

/**
 * Adds one element at the end of an array.
 *
 * @example
 * evaluate(append(lit('b')))(['a']); // => ['a', 'b']
 */
export const append = /* @__PURE__ */ constructorFor(Append);

/**
 * Applies an update at a place: a `lit` key, or an optic that can be saved.
 *
 * @example
 * evaluate(over(lit('laps'), add(lit(1))))({ laps: 2, lane: 4 }); // => { laps: 3, lane: 4 }
 */
export const over = <Inner extends NodeType, Place extends NodeType = never>(
  place: Expression<Place> | AnyOptic,
  update: Expression<Inner>,
): Expression<typeof Over | typeof Val | Place | Inner> =>
  constructorFor(Over)(asPlace(place), update);

/**
 * Removes what is at a place: a `lit` key or index, or an optic that can be saved.
 *
 * @example
 * evaluate(remove(lit(0)))(['a', 'b']); // => ['b']
 */
export const remove = <Place extends NodeType = never>(
  place: Expression<Place> | AnyOptic,
): Expression<typeof Remove | typeof Val | Place> => constructorFor(Remove)(asPlace(place));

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
      : constructorFor(Sequence)(join(from, middle), join(middle, to));
  };
  return join(0, updates.length);
}
