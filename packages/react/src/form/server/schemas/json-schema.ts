// What a document of JSON Schema says of the type of each place.
import { cached, isObject, own } from '@optics/internal';
import type { JsonSchema } from '../../types/json-schema.js';

/** One way that a value may be: it meets all of these, and none of them is a union or a reference. */
export type Alternative = readonly JsonSchema[];

const targetOf = (pointer: string, document: JsonSchema): unknown =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce<unknown>((above, key) => own(above, key), document);

/** The alternatives of a value that meets all of `nodes`. `entered` ends a reference to itself. */
export function alternativesOf(
  nodes: readonly unknown[],
  document: JsonSchema,
  entered: readonly unknown[] = [],
): Alternative[] {
  let alternatives: Alternative[] = [[]];
  const also = (others: Alternative[]): void => {
    alternatives = alternatives.flatMap((known) => others.map((other) => [...known, ...other]));
  };
  for (const node of nodes.filter(isObject) as JsonSchema[]) {
    if (entered.includes(node)) return [];
    const inside = (parts: readonly unknown[]): Alternative[] =>
      alternativesOf(parts, document, [...entered, node]);
    also([[node]]);
    also(inside([node.$ref && targetOf(node.$ref, document), ...(node.allOf ?? [])]));
    for (const members of [node.anyOf, node.oneOf])
      if (members) also(members.flatMap((member) => inside([member])));
  }
  return alternatives;
}

const patterns = new WeakMap<object, (readonly [RegExp, JsonSchema])[]>();

/** JSON Schema drops the flags of a pattern, and only `\p{…}` shows that it had `u`. */
const toRegExp = (source: string): RegExp => new RegExp(source, /\\p{/i.test(source) ? 'u' : '');

function byPattern({ patternProperties }: JsonSchema, key: string): JsonSchema | undefined {
  if (!patternProperties) return undefined;
  const parts = cached(patterns, patternProperties, () =>
    Object.entries(patternProperties).map(([source, part]) => [toRegExp(source), part] as const),
  );
  return parts.find(([pattern]) => pattern.test(key))?.[1];
}

/** What an alternative says of one of its parts. */
const partNodesOf = (alternative: Alternative, key: string): object[] =>
  alternative
    .map(
      (node) =>
        own(node.properties, key) ??
        own(node.prefixItems, key) ??
        byPattern(node, key) ??
        node.items ??
        node.additionalProperties,
    )
    .filter(isObject);

/** By the first node that describes a part. */
const knownAlternatives = new WeakMap<object, Alternative[]>();

/** The alternatives of one part. Members of a union often share it, which must not double them. */
export function partAlternatives(
  wholes: readonly Alternative[],
  key: string,
  document: JsonSchema,
): Alternative[] {
  const all = wholes.flatMap((whole) => {
    const [node, ...others] = partNodesOf(whole, key);
    if (!node) return [];
    return cached(knownAlternatives, node, () => alternativesOf([node, ...others], document));
  });
  return [...new Set(all)];
}

/** The keys that it names. A record with a fixed set of keys lists them only as required. */
export const declaredKeysOf = (alternative: Alternative): readonly string[] =>
  alternative.flatMap((node) =>
    node.properties ? Object.keys(node.properties) : (node.required ?? []),
  );

/** The only values that it allows, if it lists them. */
export const choicesOf = (alternative: Alternative): readonly unknown[] | undefined =>
  alternative.map((node) => ('const' in node ? [node.const] : node.enum)).find(Boolean);

/** The JSON types that it allows, with `file` for a file. None means that it does not say. */
export function typesOf(alternative: Alternative): readonly string[] {
  if (alternative.some((node) => node.format === 'binary')) return ['file'];
  const named = alternative.find((node) => node.type)?.type;
  if (named) return [named].flat();
  return (choicesOf(alternative) ?? []).map((choice) => (choice === null ? 'null' : typeof choice));
}
