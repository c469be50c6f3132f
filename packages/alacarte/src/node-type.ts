import { fail } from '@optics/internal';

/** One kind of node: a name, and the names of its child expressions. */
export interface NodeType<
  Name extends string = string,
  Fields extends readonly string[] = readonly string[],
> {
  readonly name: Name;
  readonly fields: Fields;
  /** What tells it from another type of the same name. */
  readonly id: symbol;
}

/** The type of {@link Val}. */
export interface ValType extends NodeType<'Val', readonly []> {
  readonly holdsData: true;
}

/**
 * The built-in leaf, and the only node that holds data. Its interpreter gets `{ value }`.
 *
 * @example
 * const [val] = injectorFrom([Val]).inject();
 * interpretExpr(interpreterFor(Val, ({ value }) => value))(val(7)); // => 7
 */
export const Val: ValType = {
  name: 'Val',
  fields: [],
  id: Symbol.for('optics.Val'),
  holdsData: true,
};

export function assertNodeType(value: unknown, operation: string): asserts value is NodeType {
  if (typeof (value as Partial<NodeType> | undefined)?.id !== 'symbol') {
    fail(operation, 'a node type from Expr.create', value);
  }
}

export function defineNodeType<Name extends string, const Fields extends readonly string[]>(
  name: Name,
  fields: Fields,
): NodeType<Name, Fields> {
  const valid = Array.isArray(fields) && fields.every((field) => typeof field === 'string');
  if (!valid || new Set(fields).size < fields.length)
    fail('Expr.create', 'an array of distinct field names', fields, name);
  return Object.freeze({ name, fields: Object.freeze([...fields]) as Fields, id: Symbol(name) });
}

/**
 * Declares node types, each with the names of its child expressions.
 *
 * @example
 * const { Sum } = Expr.create({ Sum: ['left', 'right'] });
 * Sum.fields; // => ['left', 'right']
 */
export const Expr = {
  create: <const Types extends Readonly<Record<string, readonly string[]>>>(
    types: Types,
  ): { readonly [Name in keyof Types & string]: NodeType<Name, Types[Name]> } =>
    Object.fromEntries(
      Object.entries(types).map(([name, fields]) => [name, defineNodeType(name, fields)]),
    ) as never,
};
