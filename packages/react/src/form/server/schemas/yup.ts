// yup casts text by itself, and so takes many types. All that matters is where a program has added
// a transform of its own, and where the member of a list may be `null`.
import type { JsonSchema, MarkPreprocessor } from '../../types/json-schema.js';

interface Yup {
  readonly type: string;
  readonly fields?: Readonly<Record<string, Yup>>;
  readonly innerType?: Yup;
  readonly spec?: { readonly nullable: boolean };
  readonly transforms?: readonly unknown[];
}

/** Each of these begins with one transform, which is its cast. */
const CASTING = ['string', 'number', 'boolean', 'date'];

/** The way to each such place at or below a schema, if there is any. */
function describe(schema: Yup, markPreprocessor: MarkPreprocessor): JsonSchema | undefined {
  const { type, fields = {}, innerType, transforms = [] } = schema;
  const isPreprocessor = type !== 'string' && transforms.length > (CASTING.includes(type) ? 1 : 0);
  const member = innerType && describe(innerType, markPreprocessor);
  const items = innerType?.spec?.nullable ? { anyOf: [member ?? {}, { type: 'null' }] } : member;
  const parts = Object.entries(fields).flatMap(([key, field]) => {
    const part = describe(field, markPreprocessor);
    return part ? [[key, part] as const] : [];
  });
  if (!isPreprocessor && !items && parts.length === 0) return undefined;
  return {
    ...(isPreprocessor && markPreprocessor(schema)),
    ...(items && { items }),
    properties: Object.fromEntries(parts),
    required: parts.map(([key]) => key),
  };
}

export const describeYup = (root: object, markPreprocessor: MarkPreprocessor): JsonSchema =>
  describe(root as Yup, markPreprocessor) ?? {};
