import { injectorFrom, Val } from '../index.js';
import { defineNodeType } from '../node-type.js';

/** The node of `add`. */
export const Add = /* @__PURE__ */ defineNodeType('Add', ['fn']);
/** The node of `mult`. */
export const Mult = /* @__PURE__ */ defineNodeType('Mult', ['fn']);
/** The node of `over`. */
export const Over = /* @__PURE__ */ defineNodeType('Over', ['prop', 'fn']);
/** The node of `toggle`. */
export const Toggle = /* @__PURE__ */ defineNodeType('Toggle', []);
/** The node of `append`. */
export const Append = /* @__PURE__ */ defineNodeType('Append', ['fn']);
/** The node of `remove`. */
export const Remove = /* @__PURE__ */ defineNodeType('Remove', ['prop']);
/** The node of `sequence`. */
export const Sequence = /* @__PURE__ */ defineNodeType('Sequence', ['first', 'second']);

/**
 * The state language. Parse with it, or spread its `types` into a larger one.
 *
 * @example
 * print(stateInjector.parse(JSON.stringify(add(lit(3))))); // => '(_ + 3)'
 */
export const stateInjector = /* @__PURE__ */ injectorFrom([
  Val,
  Add,
  Mult,
  Over,
  Toggle,
  Append,
  Remove,
  Sequence,
]);
