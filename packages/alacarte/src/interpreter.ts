import { OpticError, type Invalid } from '@optics/core';
import { fail } from '@optics/internal';
import type { Expression } from './expression.js';
import { assertNodeType, Val, type NodeType, type ValType } from './node-type.js';
import { fold, treeOf, type Tree } from './tree.js';

const RULES = Symbol.for('optics.interpreter');

type Rule = (node: Record<string, unknown>) => unknown;
type Rules = ReadonlyMap<symbol, Rule>;

/** Turns nodes of the `Types` into an `Out`, given that their children became an `In`. */
export interface Interpreter<in Types extends NodeType, out Out, in In = Out> {
  /** Only in the types. */
  readonly '~interprets': (type: Types, child: In) => Out;
}

type AnyInterpreter = Interpreter<never, unknown, never>;
type Signature<Given extends AnyInterpreter> = Given['~interprets'];

/** What all of them accept. Inferring a parameter from a union of functions intersects. */
type CommonIn<Given extends AnyInterpreter> = [Signature<Given>] extends [
  (type: never, child: infer In) => unknown,
]
  ? In
  : never;

type Field<Type extends NodeType> = Type extends ValType ? 'value' : Type['fields'][number];

/** What every child must be, by the annotation on an interpreter's parameter. */
type ChildOf<Node> = [keyof Node] extends [never]
  ? unknown
  : { [Key in keyof Node]: (child: Node[Key]) => void }[keyof Node] extends (
        child: infer In,
      ) => void
    ? In
    : never;

type Describes<Node, Type extends NodeType> = [keyof Node] extends [Field<Type>]
  ? Type extends ValType
    ? { value: unknown } extends Node
      ? unknown
      : Invalid<'a Val can hold anything, so its value is unknown'>
    : unknown
  : Invalid<'the annotation names a field that this type does not have'>;

const rulesOf = (interpreter: unknown, operation: string): Rules =>
  (interpreter as { [RULES]?: Rules } | null | undefined)?.[RULES] ??
  fail(operation, 'an interpreter', interpreter);

/**
 * Says what one type of node means. The function gets the node with its children already
 * interpreted; annotate it to say what they have become.
 *
 * @example
 * const { Sum } = Expr.create({ Sum: ['left', 'right'] });
 * const sum = interpreterFor(Sum, (node: { left: number; right: number }) => node.left + node.right);
 */
export function interpreterFor<
  Type extends NodeType,
  Out,
  Node = Readonly<Record<Field<Type>, unknown>>,
>(
  type: Type & Describes<Node, Type>,
  interpret: (node: Node) => Out,
): Interpreter<Type, Out, Type extends ValType ? unknown : ChildOf<Node>> {
  assertNodeType(type, 'interpreterFor');
  if (typeof interpret !== 'function') fail('interpreterFor', 'a function', interpret, type.name);
  return { [RULES]: new Map([[type.id, interpret]]) } as never;
}

/**
 * Joins interpreters, joined ones too. Order does not matter, so two for one type are an error.
 *
 * @example
 * const { Twice } = Expr.create({ Twice: ['text'] });
 * const speak = interpreterFrom([
 *   interpreterFor(Val, ({ value }) => String(value)),
 *   interpreterFor(Twice, ({ text }: { text: string }) => text + text),
 * ]);
 */
export function interpreterFrom<Given extends AnyInterpreter>(
  interpreters: readonly Given[],
): Interpreter<Parameters<Signature<Given>>[0], ReturnType<Signature<Given>>, CommonIn<Given>> {
  const rules = new Map<symbol, Rule>();
  const entries = interpreters.flatMap((given) => [...rulesOf(given, 'interpreterFrom')]);
  for (const [id, rule] of entries) {
    if (rules.has(id) && rules.get(id) !== rule) {
      const name = id === Val.id ? 'Val' : id.description;
      fail('interpreterFrom', 'one interpreter for each type', name);
    }
    rules.set(id, rule);
  }
  return { [RULES]: rules } as never;
}

function missingRule(rules: Rules, { name }: NodeType): OpticError {
  const hasNamesake = [...rules.keys()].some((id) => id.description === name);
  const hint = hasNamesake ? ', only for another type of that name' : '';
  return new OpticError(`interpretExpr has no interpreter for the node ${name}${hint}`, {
    operation: 'interpretExpr',
    found: name,
  });
}

/** Runs the rule for one node, whose `children` have been interpreted. */
function interpretNode(rules: Rules, { type, value }: Tree, children: unknown[]): unknown {
  const rule = rules.get(type.id);
  if (!rule) throw missingRule(rules, type);
  if (type.id === Val.id) return rule({ value });
  return rule(Object.fromEntries(type.fields.map((field, index) => [field, children[index]])));
}

/** `unknown` if each of the `Used` types is among the `Types`, and otherwise the reason. */
export type Interpretable<Used extends NodeType, Types> = [Used] extends [Types]
  ? unknown
  : Invalid<`no interpreter for the node ${Exclude<Used, Types>['name']}`>;

/**
 * Runs an interpreter on an expression of any depth. A node with no interpreter does not compile.
 *
 * @example
 * const { Twice } = Expr.create({ Twice: ['text'] });
 * const [val, twice] = injectorFrom([Val, Twice]).inject();
 * const speak = interpreterFrom([
 *   interpreterFor(Val, ({ value }) => String(value)),
 *   interpreterFor(Twice, ({ text }: { text: string }) => text + text),
 * ]);
 * interpretExpr(speak)(twice(val('ha'))); // => 'haha'
 */
export function interpretExpr<Types extends NodeType, Out, In>(
  interpreter: Interpreter<Types, Out, In> &
    ([Out] extends [In] ? unknown : Invalid<'one interpreter returns what another does not take'>),
): <Used extends NodeType>(expression: Expression<Used> & Interpretable<Used, Types>) => Out {
  const rules = rulesOf(interpreter, 'interpretExpr');
  return (expression) => {
    const tree = treeOf(expression) ?? fail('interpretExpr', 'an expression', expression);
    return fold<Out>(tree, (node, children) => interpretNode(rules, node, children) as Out);
  };
}
