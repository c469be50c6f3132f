// Carries out the reactions of `policy.ts`, with the fields' validators and the schema.
import { NO_ERRORS, type Notes } from '../notes/notes.js';
import type { Place } from '../values/place.js';
import type { Checks } from './checks.js';
import type { Context } from './context.js';
import type { Reaction } from './policy.js';
import type { SchemaRuns, Scope } from './schema.js';

export interface Validation extends Context {
  readonly checks: Checks;
  readonly schemaRuns: SchemaRuns;
}

/** They were about the value from before, and nothing here can judge the new one. */
const NO_OUTSIDE_ERRORS: Notes = { manual: undefined, parked: undefined };

export const isDue = ({ notes }: Context, place: Place, { validates }: Reaction): boolean =>
  Boolean(validates === 'afterError' ? notes.of(place).hasErred : validates);

/**
 * Validates some places and all below them, at once. With no `reaction` it is a submit or a
 * `trigger`, which also end the errors from `setErrors`.
 */
export function validateNow(
  { notes, checks, schemaRuns }: Validation,
  tops: readonly Place[],
  reaction?: Reaction,
  otherValues?: unknown,
): void {
  for (const place of tops.flatMap((top) => top.family)) {
    if (!reaction) notes.amend(place, NO_OUTSIDE_ERRORS);
    checks.sweep(place);
    // A field's own validator reads the form, so it cannot judge other values.
    if (otherValues === undefined)
      for (const check of checks.mountedAt(place)) checks.run(check, false);
  }
  const scope = new Map(tops.map((top) => [top, true]));
  schemaRuns.run({ scope, refreshes: reaction?.refreshesSchema, otherValues });
}

/** `input` is the place of the input that was edited, which answers for all below it. */
export function validateChange(
  form: Validation,
  changed: ReadonlySet<Place>,
  reaction: Reaction,
  input?: Place,
): void {
  const { notes, tasks, checks, schemaRuns, settings } = form;
  const scope: Scope = new Map();
  for (const place of changed) {
    checks.sweep(place);
    notes.amend(place, reaction.clears ? NO_ERRORS : NO_OUTSIDE_ERRORS);
    if (isDue(form, place, reaction)) scope.set(place, place === input);
  }

  for (const check of new Set([...[...changed].flatMap(checks.mountedAt), ...checks.dependents])) {
    const { place, kind } = check;
    const isInDoubt = tasks.isPending(check) || notes.of(place).validate?.get(check);
    const isRefreshed = reaction.refreshesValidators && !changed.has(place) && isInDoubt;
    if (place.isAttached && (kind === 'warn' || isDue(form, place, reaction) || isRefreshed))
      checks.run(check, true);
    else tasks.cancel(check);
  }

  const { schema, resolver } = settings();
  if (!(schema ?? resolver)) return;
  const refreshes = reaction.refreshesSchema;
  if (
    scope.size > 0 ||
    tasks.isPending(schemaRuns) ||
    (refreshes && schemaRuns.placesWithErrors()[0])
  )
    schemaRuns.run({ scope, isDebounced: true, refreshes });
}
