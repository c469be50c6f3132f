// yup casts text by itself, and so takes many types. All that matters is where a program has added
// a transform of its own, and where the member of a list may be `null`.
import { sameData } from '@optics/core/keys';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema, MarkPreprocessor } from '../../types/json-schema.js';

interface Yup extends StandardSchemaV1 {
  readonly type: string;
  readonly fields?: Readonly<Record<string, Yup>>;
  readonly innerType?: Yup;
  readonly spec?: { readonly nullable: boolean };
  transforms?: readonly unknown[];
  clone(): Yup;
  cast(input: unknown, options: { assert: false }): unknown;
}

/** Each of these begins with one transform, which is its cast. */
const CASTING = ['string', 'number', 'boolean', 'date'];

const builtInTransforms = ({ type }: Yup): number => (CASTING.includes(type) ? 1 : 0);

/**
 * yup's own cast reads `31 February` and `1 2`, which must not pass for the program's reading.
 * So this throws for text that the added transforms make no difference to.
 */
function addedTransformsOf(schema: Yup): StandardSchemaV1 {
  const bare = schema.clone();
  bare.transforms = schema.transforms?.slice(0, builtInTransforms(schema)) ?? [];
  const standard = schema['~standard'];
  function validate(input: unknown): ReturnType<typeof standard.validate> {
    const isText = [input].flat().some((it) => typeof it === 'string');
    const [added, own] = [schema, bare].map((it) => it.cast(input, { assert: false }));
    if (isText && sameData(added, own)) throw new Error('Only yup has read this text');
    return standard.validate(input);
  }
  return { '~standard': { version: 1, vendor: standard.vendor, validate } };
}

/** The way to each such place at or below a schema, if there is any. */
function describe(schema: Yup, markPreprocessor: MarkPreprocessor): JsonSchema | undefined {
  const { type, fields = {}, innerType, transforms = [] } = schema;
  const isPreprocessor = type !== 'string' && transforms.length > builtInTransforms(schema);
  const member = innerType && describe(innerType, markPreprocessor);
  const items = innerType?.spec?.nullable ? { anyOf: [member ?? {}, { type: 'null' }] } : member;
  const parts = Object.entries(fields).flatMap(([key, field]) => {
    const part = describe(field, markPreprocessor);
    return part ? [[key, part] as const] : [];
  });
  if (!isPreprocessor && !items && parts.length === 0) return undefined;
  return {
    ...(isPreprocessor && markPreprocessor(addedTransformsOf(schema))),
    ...(items && { items }),
    properties: Object.fromEntries(parts),
    required: parts.map(([key]) => key),
  };
}

export const describeYup = (root: object, markPreprocessor: MarkPreprocessor): JsonSchema =>
  describe(root as Yup, markPreprocessor) ?? {};
