// One run of a Standard Schema or a resolver, for a form and for `readForm`.
import { fail } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Settings } from '../settings.js';
import { DEFAULT_MESSAGE } from '../tree/meta.js';
import { fromStandard, issuesIn, type Issue } from './issues.js';
import { andThen, isThenable } from './thenables.js';

export interface SchemaResult {
  readonly input: unknown;
  /** There is none if the schema has refused. */
  readonly output?: unknown;
  readonly issues: readonly Issue[];
}

export function runSchema(
  input: unknown,
  { schema, resolver }: Pick<Settings, 'schema' | 'resolver'>,
): SchemaResult | PromiseLike<SchemaResult> {
  const given: Partial<StandardSchemaV1> | undefined = schema;
  const standard = given?.['~standard'];
  if (schema && !standard) fail('schema', 'a Standard Schema', schema);
  const errors = resolver?.(input as never);
  if (isThenable(errors))
    fail('resolver', 'errors at once; use schema for async validation', errors);
  const resolved = issuesIn(errors, input);

  const conclude = (result: StandardSchemaV1.Result<unknown>): SchemaResult => {
    if (!result.issues) return { input, output: result.value, issues: resolved };
    // A schema that fails with no issues has still failed.
    const issues = result.issues.length > 0 ? result.issues : [{ message: DEFAULT_MESSAGE }];
    return { input, issues: [...Array.from(issues, fromStandard), ...resolved] };
  };
  return andThen(standard?.validate(input) ?? { value: input }, conclude);
}
