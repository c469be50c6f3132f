import type { StandardSchemaV1 } from '@standard-schema/spec';

/** The keywords of JSON Schema 2020-12 that say what type a place has. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  /** Beside JSON's own, it may be `date` or `bigint`, which the schema libraries are asked to put. */
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly patternProperties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  /** No keyword of JSON Schema: an index into the document's `preprocessors`. */
  readonly preprocessor?: number;
}

export interface SchemaDocument extends JsonSchema {
  /** The parts of the schema that may read text by themselves. */
  readonly preprocessors?: readonly StandardSchemaV1[];
}

/** Adds a part of a schema to the preprocessors, and gives the keyword that refers to it. */
export type MarkPreprocessor = (part: object) => JsonSchema;
