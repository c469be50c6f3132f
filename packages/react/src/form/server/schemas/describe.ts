// Asks a schema what type each place has, in the way that its library can be asked.
import { cached, own } from '@optics/internal';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema, MarkPreprocessor, SchemaDocument } from '../../types/json-schema.js';
import { ARKTYPE_OPTIONS } from './arktype.js';
import { describeValibot } from './valibot.js';
import { describeYup } from './yup.js';
import { zodOptions } from './zod.js';

function jsonSchemaOf(schema: object, markPreprocessor: MarkPreprocessor): JsonSchema {
  const standard = (schema as StandardJSONSchemaV1)['~standard'];
  // A schema that valibot's converter has wrapped has nothing else to show.
  if (standard.vendor === 'valibot' && own(schema, 'type')) {
    return describeValibot(schema, markPreprocessor);
  }
  if (standard.vendor === 'yup') return describeYup(schema, markPreprocessor);
  // Without these, a library gives up on the whole schema for one Date or one rule of its own.
  const libraryOptions = {
    ...zodOptions(markPreprocessor),
    ...ARKTYPE_OPTIONS,
    errorMode: 'ignore',
  };
  return standard.jsonSchema.input({ target: 'draft-2020-12', libraryOptions });
}

const documents = new WeakMap<object, SchemaDocument>();

/** A schema that cannot be asked, or fails to answer, says nothing. */
export const documentOf = (schema: object): SchemaDocument =>
  cached(documents, schema, () => {
    const preprocessors: StandardSchemaV1[] = [];
    const markPreprocessor: MarkPreprocessor = (part) => ({
      preprocessor: preprocessors.push(part as StandardSchemaV1) - 1,
    });
    try {
      return { ...jsonSchemaOf(schema, markPreprocessor), preprocessors };
    } catch {
      return {};
    }
  });
