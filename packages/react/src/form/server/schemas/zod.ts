// What zod leaves out of its JSON Schema.
import { getByKeys } from '@optics/core/keys';
import { own } from '@optics/internal';
import type { JsonSchema, MarkPreprocessor } from '../../types/json-schema.js';

const definitionOf = (schema: unknown): unknown => getByKeys(['_zod', 'def'], schema);
const kindOf = (schema: unknown): unknown => own(definitionOf(schema), 'type');

const WRAPPERS: readonly unknown[] = [
  'optional',
  'nullable',
  'default',
  'prefault',
  'readonly',
  'catch',
];

/** zod describes `z.preprocess` by the schema that follows its function, as if that came first. */
function isPreprocessor(schema: unknown): boolean {
  const kind = kindOf(schema);
  const part = (name: string): unknown => own(definitionOf(schema), name);
  if (kind === 'union') return (part('options') as unknown[]).some(isPreprocessor);
  if (WRAPPERS.includes(kind)) return isPreprocessor(part('innerType'));
  if (kind !== 'pipe') return kind === 'transform';
  const entrance = kindOf(part('in'));
  return entrance === 'unknown' || entrance === 'any' || isPreprocessor(part('in'));
}

function extrasOf(schema: object, markPreprocessor: MarkPreprocessor): JsonSchema {
  const kind = kindOf(schema);
  const definition = definitionOf(schema);
  if (kind === 'date' || kind === 'bigint') return { type: kind };
  // It spells `1n` as `1`.
  if (kind === 'literal' && typeof getByKeys(['values', 0], definition) === 'bigint') {
    return { type: 'bigint' };
  }
  return isPreprocessor(schema) ? markPreprocessor(schema) : {};
}

export const zodOptions = (markPreprocessor: MarkPreprocessor): object => ({
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: Record<'zodSchema' | 'jsonSchema', object>): void {
    Object.assign(jsonSchema, extrasOf(zodSchema, markPreprocessor));
  },
});
