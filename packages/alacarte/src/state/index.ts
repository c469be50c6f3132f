export { evaluate, stateEvaluator, type Update } from './evaluate.js';
export { add, append, lit, mult, over, remove, sequence, toggle } from './constructors.js';
export { Add, Append, Mult, Over, Remove, Sequence, stateInjector, Toggle } from './nodes.js';
export { print, statePrinter } from './print.js';
