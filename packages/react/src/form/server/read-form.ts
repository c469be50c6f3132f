import { err, ok, type Result } from '@optics/core';
import { printKeys } from '@optics/core/keys';
import { cached, digitsToIndex, fail, isContainer, isObject } from '@optics/internal';
import { ROOT_ERROR_KEY } from '../engine/tree/meta.js';
import type { Issue } from '../engine/validation/issues.js';
import { runSchema } from '../engine/validation/run-schema.js';
import { readKey, type Keys } from '../engine/tree/paths.js';
import type { Completed } from '../types/defaults.js';
import type { Completing, WithInput } from '../types/form.js';
import type { Converters, ReadOptions, Refusal } from '../types/server.js';
import { assemble } from './assemble.js';
import { expectationOf, keysKnownAt } from './expectation.js';
import { decideInputs } from './preprocessors.js';
import { problemWith, withoutFiles } from './plain-values.js';
import { sortEntries, type Entry } from './posted.js';
import { newReading } from './reading.js';

/** By its tag, since a server may bring its own classes. */
const isPost = (input: unknown): input is Iterable<[string, Entry]> =>
  /^\[object (FormData|URLSearchParams)]$/.test(Object.prototype.toString.call(input));

/** yup spells the index of a row as text. */
function withIndexes(path: Keys, values: unknown): Keys {
  let above = values;
  return path.map((key) => {
    const isRow = Array.isArray(above) && typeof key === 'string';
    above = readKey(above, key);
    return isRow ? digitsToIndex(key) : key;
  });
}

/** Plain data that `setErrors` puts back where the issues were. */
function errorsOf(issues: readonly Issue[], values: unknown): Refusal<unknown>['errors'] {
  const errors = new Map<string, string[]>();
  const lists = new Set<string>();
  for (const [path, { message }] of issues) {
    // The member of a Set has no key, and that of a Map may be an object.
    const end = path.findIndex((key) => typeof key !== 'string' && typeof key !== 'number');
    const keys = withIndexes(end < 0 ? path : path.slice(0, end), values);
    const name =
      printKeys(keys) || (Object.hasOwn(values as object, ROOT_ERROR_KEY) ? '' : ROOT_ERROR_KEY);
    cached(errors, name, () => []).push(message);
    if (isObject(keys.reduce(readKey, values))) lists.add(name);
  }
  return Object.fromEntries(
    [...errors].map(([name, messages]) => {
      // A list of messages would go to the rows of a list, and text under these two describes an error.
      const isText = lists.has(name) || (messages.length === 1 && !/^(type|message)$/.test(name));
      return [name, isText ? [...new Set(messages)].join(' ') : messages];
    }),
  );
}

const refusal = (values: unknown, issues: readonly Issue[]): Result<never, Refusal<unknown>> =>
  err({ values: withoutFiles(values), errors: errorsOf(issues, values) });

const malformed = (values: unknown, message: string): Result<never, Refusal<unknown>> =>
  refusal(values, [[[], { type: 'malformed', message }]]);

/**
 * Reads what a form has sent: `FormData`, `URLSearchParams` or plain values. It gives the schema's
 * output, or else the values and the errors, which a server action can return to the form.
 *
 * | In a post | Read as |
 * | --- | --- |
 * | `plot[beds]`, `tools[]` | `plot.beds`, and a list even of one |
 * | A name that repeats, for a list | Its members |
 * | A name that repeats, for one value | The last that is not blank. Any tick makes a boolean true. |
 * | `note.dir` from `dirname`, `_charset_`, React's `$ACTION` | Dropped |
 *
 * **Types.** The tag of a union picks its member. A Map or an instance of a class needs a
 * converter. Text that does not parse, or an integer that would be rounded, is an error at its
 * field, which goes back to the form with its default. Plain values go to the schema as they are.
 *
 * **Preprocessors.** `z.preprocess`, a transform of `unknown` in zod or valibot, and a `transform`
 * in yup get the text itself, if they read text. To find out, each is tried on the text, on typed
 * values, on a nonsense text and on some words for yes. A blank, a date or a plain yes or no keeps
 * its usual value where the function lets that pass. One that takes booleans gets a checkbox's own
 * `value` as `true`, unless it reads that text or looks for such a word. A converter needs no guess.
 *
 * **Blanks.** A value whose default is `null` stays so when it is posted empty or not at all,
 * except that a list whose schema refuses `null` becomes `[]`. An optional key that the defaults
 * leave out stays out. In a repeated name, a blank keeps its place where a member may be `null`,
 * and in the other columns of a table: the lists beside that one with as many entries, or two or
 * more rows of names that all end in `[]`. Elsewhere it is dropped, as that of a hidden input ahead
 * of some checkboxes must be. Indexes in the names leave no doubt.
 *
 * **Order.** Choices that are the same as the default's come in its order. Unless the schema gives
 * their type, any members that all differ count as choices, so write `[]` where order matters.
 *
 * **Malformed posts.** A name is bad if it is not a path, has the key `__proto__`, or contradicts
 * another name or the type of its value. The other entries still go back in `values`, unless there
 * are too many entries or over 100 bad names. The time to read a post grows in line with its size.
 *
 * @example
 * const post = new URLSearchParams('boat=Tern&crew[0].age=31');
 * const defaultValues = { boat: '', insured: true, crew: [{ age: 18 }] };
 * await readForm(post, { defaultValues }); // => { ok: true, value: { boat: 'Tern', insured: false, crew: [{ age: 31 }] } }
 */
export function readForm<Given, Output, Input, Paths extends string = never, Yup = unknown>(
  input: unknown,
  options: Omit<Completing<Given, Input, Output, Yup>, 'resolver'> & {
    readonly convert?: Converters<NoInfer<Completed<Given, Input, Yup>>, Paths> | undefined;
  },
): Promise<Result<Output, Refusal<Completed<Given, Input, Yup>>>>;
export function readForm<T, Output = T, Input = unknown, Paths extends string = never>(
  input: unknown,
  options: ReadOptions<T, Output, Paths> & WithInput<Input, Output>,
): Promise<Result<Output, Refusal<T>>>;
export async function readForm(
  input: unknown,
  { defaultValues, schema, convert }: ReadOptions<unknown, unknown>,
): Promise<Result<unknown, Refusal<unknown>>> {
  if (!isContainer(defaultValues)) fail('readForm', 'an object as defaultValues', defaultValues);
  const expected = expectationOf(defaultValues, schema, convert);
  const reading = newReading();
  let values = input;

  if (isPost(input)) {
    const posted = sortEntries(input, keysKnownAt(expected), reading.problems);
    values = posted ? assemble(posted, expected, reading) : defaultValues;
    const [problem] = reading.problems;
    if (problem) return malformed(values, problem);
    await decideInputs(values, reading);
  } else {
    const problem = problemWith(input, defaultValues);
    if (problem) return malformed(defaultValues, problem);
  }

  const { output, issues: schemaIssues } = await runSchema(values, { schema });
  const issues = [...reading.unparsed, ...schemaIssues];
  return issues.length > 0 ? refusal(values, issues) : ok(output);
}
