export {
  left,
  right,
  leftPrism,
  rightOr,
  rightPrism,
  type Either,
  type Left,
  type Right,
} from './data/either.js';
export {
  just,
  justOr,
  justPrism,
  nothing,
  nothingPrism,
  type Just,
  type Maybe,
  type Nothing,
} from './data/maybe.js';
export * from './matchers/make-adt.js';
export {
  match,
  matchI,
  matchP,
  matchPI,
  refinement,
  type ADT,
} from './matchers/with-default-tag.js';
export { defineAdt, type AdtDefinition, type Variant } from './variants/define-adt.js';
export { variant } from './variants/variant.js';
