// The validation of the whole form, by a Standard Schema or a resolver.
import { fail } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { fromStandard, issuesIn, type Issue } from './issues.js';
import type { Model } from './model.js';
import type { Place } from './place.js';
import { isThenable, start } from './tasks.js';

/** The places that may get a new error. `true` includes all below a place. */
type Scope = Map<Place, boolean>;

interface Request {
  readonly scope: Scope;
  readonly debounced?: boolean;
  /** Errors outside the scope are brought up to date too, though none is added there. */
  readonly refresh?: boolean | undefined;
  readonly values?: unknown;
}

const scopes = new WeakMap<Model, Scope>();

const andThen = <A, B>(value: A | PromiseLike<A>, next: (value: A) => B): B | PromiseLike<B> =>
  isThenable(value) ? value.then(next) : next(value);

/** A schema that fails with no issues has still failed. */
const UNEXPLAINED = [{ message: 'Invalid value' }];

type Verdict = readonly [issues: Issue[], output: unknown];

function judge(model: Model, values: unknown): Verdict | PromiseLike<Verdict> {
  const { schema, resolver } = model.settings();
  const standard = (schema as Partial<StandardSchemaV1> | undefined)?.['~standard'];
  if (schema && !standard) fail('schema', 'a Standard Schema', schema);
  const extra = resolver?.(values as never);
  if (isThenable(extra)) fail('resolver', 'errors at once; use schema for async validation', extra);
  const resolved = issuesIn(extra, values);
  return andThen<StandardSchemaV1.Result<unknown>, Verdict>(
    standard?.validate(values) ?? { value: values },
    (result) =>
      result.issues
        ? [
            [...(result.issues[0] ? result.issues : UNEXPLAINED).map(fromStandard), ...resolved],
            undefined,
          ]
        : [resolved, result.value],
  );
}

export function runSchema(
  model: Model,
  { scope, debounced, refresh, values = model.values }: Request,
): void {
  const { schema, resolver, debounce } = model.settings();
  // The run that this one replaces still owes its places a verdict.
  if (model.tasks.has(model))
    scopes.get(model)?.forEach((deep, place) => scope.set(place, deep || !!scope.get(place)));
  scopes.set(model, scope);
  const covers = (place: Place): boolean =>
    scope.has(place) || place.lineage.some((above) => scope.get(above));

  start(model, {
    owner: model,
    delay: debounced && (schema ?? resolver) ? debounce : 0,
    covers,
    places: {
      [Symbol.iterator]: () =>
        [...scope].flatMap(([place, deep]) => (deep ? place.subtree : [place])).values(),
    },
    work: () => judge(model, values),
    apply([issues, output]) {
      model.parsed = { input: values, output };
      // Reversed, so that the first issue of a place stays.
      const errors = new Map(issues.reverse().map(([keys, error]) => [model.root.at(keys), error]));
      for (const place of model.root.subtree) {
        const [old, next] = [place.notes.schema as Issue[1] | undefined, errors.get(place)];
        const differs = old?.message !== next?.message || old?.type !== next?.type;
        if (differs && (covers(place) || (refresh && old))) model.note(place, { schema: next });
      }
    },
  });
}
