import { Expr, injectorFrom, Val } from '../index.js';

const nodes = Expr.create({
  Add: ['fn'],
  Mult: ['fn'],
  Over: ['prop', 'fn'],
  Toggle: [],
  Append: ['fn'],
  Remove: ['prop'],
  Sequence: ['first', 'second'],
});

/** The node of `add`. */
export const Add = nodes.Add;
/** The node of `mult`. */
export const Mult = nodes.Mult;
/** The node of `over`. */
export const Over = nodes.Over;
/** The node of `toggle`. */
export const Toggle = nodes.Toggle;
/** The node of `append`. */
export const Append = nodes.Append;
/** The node of `remove`. */
export const Remove = nodes.Remove;
/** The node of `sequence`. */
export const Sequence = nodes.Sequence;

/**
 * The state language. Parse with it, or spread its `types` into a larger one.
 *
 * @example
 * print(stateInjector.parse(JSON.stringify(add(lit(3))))); // => '(_ + 3)'
 */
export const stateInjector = injectorFrom([Val, Add, Mult, Over, Toggle, Append, Remove, Sequence]);
