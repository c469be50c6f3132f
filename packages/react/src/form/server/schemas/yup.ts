// yup casts text by itself, and so takes many types. All that matters is where a program has added
// a transform of its own.
import type { JsonSchema, MarkReader } from '../../types/json-schema.js';

interface Yup {
  readonly type: string;
  readonly fields?: Readonly<Record<string, Yup>>;
  readonly innerType?: Yup;
  readonly transforms?: readonly unknown[];
}

/** Each of these begins with one transform, which is its cast. */
const CASTING = ['string', 'number', 'boolean', 'date'];

/** The way to each reader at or below a schema, if there is any. */
function readersIn(schema: Yup, markReader: MarkReader): JsonSchema | undefined {
  const { type, fields = {}, innerType, transforms = [] } = schema;
  const isReader = type !== 'string' && transforms.length > (CASTING.includes(type) ? 1 : 0);
  const items = innerType && readersIn(innerType, markReader);
  const parts = Object.entries(fields).flatMap(([key, field]) => {
    const part = readersIn(field, markReader);
    return part ? [[key, part] as const] : [];
  });
  if (!isReader && !items && parts.length === 0) return undefined;
  return {
    ...(isReader && markReader(schema)),
    ...(items && { items }),
    properties: Object.fromEntries(parts),
    required: parts.map(([key]) => key),
  };
}

export const describeYup = (root: object, markReader: MarkReader): JsonSchema =>
  readersIn(root as Yup, markReader) ?? {};
