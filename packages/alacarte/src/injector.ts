import { fail } from '@optics/internal';
import { expressionOf, type Expression } from './expression.js';
import { restore } from './json/restore.js';
import { assertNodeType, Val, type NodeType, type ValType } from './node-type.js';
import { treeOf, type Tree } from './tree.js';

type Children<Fields extends readonly string[]> = { readonly [Index in keyof Fields]: Expression };

/** The result records exactly the types that went into it, and interpreters are checked by these. */
type Constructor<Type extends NodeType> = Type extends ValType
  ? (value: unknown) => Expression<ValType>
  : <Given extends Children<Type['fields']>>(
      ...children: Given
    ) => Expression<Type | Given[number]['~types']>;

/** A language: a set of node types, with their constructors and a parser. */
export interface Injector<Types extends readonly NodeType[] = readonly NodeType[]> {
  readonly types: Types;
  /** A constructor for each type, in the order of `types`. */
  readonly inject: () => { -readonly [Index in keyof Types]: Constructor<Types[Index]> };
  /** Validates and restores a saved expression, from its text or its parsed value. */
  readonly parse: (json: unknown) => Expression<Types[number]>;
}

function construct(type: NodeType, args: readonly unknown[]): Tree {
  if (type.id === Val.id) return { type, children: [], value: args[0] };
  if (args.length !== type.fields.length) {
    fail(type.name, `${type.fields.length} argument(s): (${type.fields.join(', ')})`, args.length);
  }
  const children = type.fields.map(
    (field, index) =>
      treeOf(args[index]) ?? fail(type.name, 'an expression; wrap data in Val', args[index], field),
  );
  return { type, children };
}

export const constructorFor = <Type extends NodeType>(type: Type): Constructor<Type> =>
  ((...args: unknown[]) => expressionOf(construct(type, args))) as never;

/**
 * Gathers node types into a language. Their order matters only to what `inject` returns.
 *
 * Two node types with the same name stay distinct, but one language cannot hold both.
 *
 * @example
 * const { Not } = Expr.create({ Not: ['operand'] });
 * const [val, not] = injectorFrom([Val, Not]).inject();
 * not(val(true)).toJSON().root; // => { node: 'Not', fields: { operand: { node: 'Val', value: true } } }
 */
export function injectorFrom<const Types extends readonly NodeType[]>(
  types: Types,
): Injector<Types> {
  if (!Array.isArray(types)) fail('injectorFrom', 'an array of node types', types);
  const byName = new Map<string, NodeType>();
  for (const type of types as readonly unknown[]) {
    assertNodeType(type, 'injectorFrom');
    // A saved node has only its name.
    const namesake = byName.get(type.name);
    if (namesake && namesake.id !== type.id) {
      fail('injectorFrom', 'one type for each name', type.name);
    }
    byName.set(type.name, type);
  }
  const held: readonly NodeType[] = Object.freeze([...(types as readonly NodeType[])]);
  return {
    types: held as Types,
    inject: () => held.map(constructorFor) as never,
    parse: (json) => expressionOf(restore(json, byName)),
  };
}

/**
 * A test for expressions made only of an injector's types. It is false for anything else.
 *
 * @example
 * const injector = injectorFrom([Val]);
 * const [val] = injector.inject();
 * [val(1), { type: 'reset' }].map(isInjectedBy(injector)); // => [true, false]
 */
export function isInjectedBy<Types extends readonly NodeType[]>(
  injector: Injector<Types>,
): (value: unknown) => value is Expression<Types[number]> {
  const ids = new Set(injector.types.map((type) => type.id));
  return (value): value is Expression<Types[number]> => {
    // A Set grows while it is read, and visits a shared node once.
    const nodes = new Set([treeOf(value)]);
    for (const node of nodes) {
      if (!node || !ids.has(node.type.id)) return false;
      for (const child of node.children) nodes.add(child);
    }
    return true;
  };
}
