// A valibot schema offers no JSON Schema, but is a plain description of itself.
import { cached } from '@optics/internal';
import type { JsonSchema, MarkPreprocessor } from '../../types/json-schema.js';

/** The members of all kinds of schema. Each kind has a few. */
interface Valibot {
  readonly type: string;
  readonly entries: Readonly<Record<string, Valibot>>;
  readonly items: readonly Valibot[];
  readonly item?: Valibot;
  readonly rest?: Valibot;
  readonly value: Valibot;
  readonly wrapped: Valibot;
  readonly options: readonly Valibot[];
  readonly literal: unknown;
  readonly default?: unknown;
  readonly pipe?: readonly (Valibot & { readonly kind: string })[];
}

const OPTIONAL = ['optional', 'exact_optional', 'nullish', 'undefinedable'];

const mayBeLeftOut = (schema: Valibot): boolean =>
  OPTIONAL.includes(schema.type) || 'fallback' in schema;

const isText = (schema: Valibot): boolean =>
  'wrapped' in (schema as object) ? isText(schema.wrapped) : schema.type === 'string';

/** Left undescribed, it is read as text even when it is blank, and so its default does not replace that. */
const isTextWithDefault = (schema: Valibot): boolean =>
  (schema.default !== undefined || 'fallback' in schema) && isText(schema);

/** A pipe begins with a schema, which may be a pipe too. */
const transforms = ({ pipe = [] }: Valibot): boolean =>
  pipe.some((step) => step.kind === 'transformation' || transforms(step));

function isPreprocessor(schema: Valibot): boolean {
  if ('wrapped' in (schema as object)) return isPreprocessor(schema.wrapped);
  if (schema.type === 'union') return schema.options.some(isPreprocessor);
  return (schema.type === 'unknown' || schema.type === 'any') && transforms(schema);
}

export function describeValibot(root: object, markPreprocessor: MarkPreprocessor): JsonSchema {
  const described = new Map<Valibot, JsonSchema>();
  const describe = (schema: Valibot): JsonSchema =>
    cached(described, schema, () => ({
      ...describeKind(schema),
      ...(isPreprocessor(schema) && markPreprocessor(schema)),
    }));
  const describeRest = (rest: Valibot | undefined): JsonSchema | false => !!rest && describe(rest);

  function describeKind(schema: Valibot): JsonSchema {
    const { type } = schema;
    switch (type) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'bigint':
      case 'date':
      case 'null':
        return { type };
      case 'file':
      case 'blob':
        return { format: 'binary' };
      case 'literal':
        return { const: schema.literal };
      case 'picklist':
      case 'enum':
        return { enum: schema.options };
      case 'optional':
      case 'exact_optional':
      case 'undefinedable':
      case 'non_optional':
      case 'non_nullable':
      case 'non_nullish':
        return describe(schema.wrapped);
      case 'nullable':
      case 'nullish':
        return { anyOf: [describe(schema.wrapped), { type: 'null' }] };
      case 'union':
      case 'variant':
        return { anyOf: schema.options.map(describe) };
      case 'intersect':
        return { allOf: schema.options.map(describe) };
      case 'array':
        return { type, items: describeRest(schema.item) };
      case 'tuple':
      case 'loose_tuple':
      case 'strict_tuple':
      case 'tuple_with_rest':
        return {
          type: 'array',
          prefixItems: schema.items.map(describe),
          items: describeRest(schema.rest),
        };
      case 'record':
        return { type: 'object', additionalProperties: describe(schema.value) };
      case 'object':
      case 'loose_object':
      case 'strict_object':
      case 'object_with_rest': {
        const entries = Object.entries(schema.entries).filter(
          ([, part]) => !isTextWithDefault(part),
        );
        return {
          type: 'object',
          properties: Object.fromEntries(entries.map(([key, part]) => [key, describe(part)])),
          required: entries.filter(([, part]) => !mayBeLeftOut(part)).map(([key]) => key),
          additionalProperties: describeRest(schema.rest),
        };
      }
      default:
        // `lazy` chooses its schema by the input, so it cannot be asked in advance.
        return {};
    }
  }
  return describe(root as Valibot);
}
