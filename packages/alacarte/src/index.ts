export type { Expression } from './expression.js';
export {
  injectorFrom,
  isInjectedBy,
  isInjectedBy as supTypeSameAs,
  type Injector,
} from './injector.js';
export { interpreterFor, interpreterFrom, interpretExpr, type Interpreter } from './interpreter.js';
export type { ExpressionJSON } from './json/format.js';
export { Expr, Val, type NodeType, type ValType } from './node-type.js';
