// The validation of the whole form, by a Standard Schema or a resolver.
import { sameData } from '@optics/core/keys';
import { fail } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { amend, withError } from '../notes/notebook.js';
import { announce } from '../notes/notifier.js';
import { UNEXPLAINED } from '../notes.js';
import type { Settings } from '../settings.js';
import type { Place } from '../values/place.js';
import type { Context, Judgement, Scope } from './context.js';
import { errorsByPlace, fromStandard, issuesIn } from './issues.js';
import { andThen, isThenable, startJob } from './tasks.js';

interface Request {
  readonly isDebounced?: boolean;
  /** Errors outside the scope are brought up to date too, though none is added there. */
  readonly refreshes?: boolean | undefined;
  readonly otherValues?: unknown;
}

export function judge(input: unknown, settings: Settings): Judgement | PromiseLike<Judgement> {
  const standard = (settings.schema as Partial<StandardSchemaV1> | undefined)?.['~standard'];
  if (settings.schema && !standard) fail('schema', 'a Standard Schema', settings.schema);
  const errors = settings.resolver?.(input as never);
  if (isThenable(errors))
    fail('resolver', 'errors at once; use schema for async validation', errors);
  const resolved = issuesIn(errors, input);

  const conclude = (result: StandardSchemaV1.Result<unknown>): Judgement => {
    if (!result.issues) return { judged: input, output: result.value, objections: resolved };
    // A schema that fails with no issues has still failed.
    const issues = result.issues.length > 0 ? result.issues : [{ message: UNEXPLAINED }];
    return { judged: input, objections: [...Array.from(issues, fromStandard), ...resolved] };
  };
  return andThen(standard?.validate(input) ?? { value: input }, conclude);
}

const covers = (scope: Scope, place: Place): boolean =>
  scope.has(place) || place.lineage.some((above) => scope.get(above));

/** The form itself owns the schema's job. */
export const isSchemaRunningFor = (form: Context, place: Place): boolean =>
  form.pending.has(form) && covers(form.owed, place);

export const placesWithSchemaErrors = (form: Context): Place[] =>
  withError.all(form.root).filter((place) => place.notes.fromSchema);

export function runSchema(
  form: Context,
  scope: Scope,
  { isDebounced, refreshes, otherValues }: Request,
): void {
  // The run that this one replaces still owes its places a verdict.
  const owed = form.pending.has(form) ? form.owed : new Map<Place, boolean>();
  for (const [place, isDeep] of scope) if (!owed.get(place)) owed.set(place, isDeep);
  form.owed = owed;

  startJob(form, form, {
    delay: isDebounced ? (form.settings().debounce ?? 0) : undefined,
    blocks: true,
    work: () => judge(otherValues ?? form.root.fullValue, form.settings()),
    conclude(judgement) {
      form.judgement = judgement;
      const errors = errorsByPlace(form.root, judgement.objections);
      for (const place of new Set([...errors.keys(), ...placesWithSchemaErrors(form)])) {
        const old = place.notes.fromSchema;
        const next = errors.get(place);
        if ((covers(owed, place) || (refreshes && old)) && !sameData(old, next))
          amend(place, { fromSchema: next });
      }
    },
    onWaitChange() {
      announce(form.root);
      for (const [top, isDeep] of owed) (isDeep ? top.family : [top]).forEach(announce);
    },
  });
}
