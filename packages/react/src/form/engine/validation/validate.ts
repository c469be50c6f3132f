// Carries out the reactions of `policy.ts`, with the fields' validators and the schema.
import { amend, blurred } from '../notes/notebook.js';
import { batch } from '../notes/notifier.js';
import { ENGAGED, NO_ERRORS, NO_OUTSIDE_ERRORS } from '../notes.js';
import type { Place } from '../values/place.js';
import { checksAt, runCheck, sweep } from './checks.js';
import type { Context, Scope } from './context.js';
import type { Reaction } from './policy.js';
import { placesWithSchemaErrors, runSchema } from './schema.js';
import { cancelJob } from './tasks.js';

export const isDue = (place: Place, reaction: Reaction): boolean | undefined =>
  reaction.validates ?? (reaction.validatesAfterError && place.notes.hasErred);

/**
 * Validates some places and all below them, at once, and against other values if they are given.
 * With no `reaction` it is a submit or a `trigger`, which also end the errors from `setErrors`.
 */
export function validateNow(
  form: Context,
  tops: readonly Place[],
  reaction?: Reaction,
  otherValues?: unknown,
): void {
  batch(() => {
    for (const place of tops.flatMap((top) => top.family)) {
      if (!reaction) amend(place, NO_OUTSIDE_ERRORS);
      sweep(place);
      // A field's own validator reads the form, so it cannot judge other values.
      if (otherValues === undefined) for (const check of checksAt(place)) runCheck(form, check);
    }
    const scope = new Map(tops.map((top) => [top, true]));
    runSchema(form, scope, { refreshes: reaction?.refreshesSchema, otherValues });
  });
}

/** `input` is the place of the input that was edited, which answers for all below it. */
export function validateChange(
  form: Context,
  changed: ReadonlySet<Place>,
  reaction: Reaction,
  input?: Place,
): void {
  const scope: Scope = new Map();
  for (const place of changed) {
    sweep(place);
    amend(place, reaction.clears ? NO_ERRORS : NO_OUTSIDE_ERRORS);
    if (isDue(place, reaction)) scope.set(place, place === input);
  }
  for (const { place, dependsOn } of reaction.ignoresLinks ? [] : form.links) {
    if (changed.has(place)) amend(place, ENGAGED);
    const isEngaged = place.notes.isEngaged ?? place.notes.hasErred ?? blurred.hasAny(place);
    if (isEngaged && dependsOn?.(changed)) scope.set(place, true);
  }

  const concerned = [...changed, ...scope.keys()].flatMap(checksAt);
  for (const check of new Set([...concerned, ...form.dependents])) {
    const isInDoubt = form.pending.has(check) || check.place.notes.verdicts?.get(check);
    const isRefreshed = reaction.refreshesValidators && !changed.has(check.place) && isInDoubt;
    const isAsked =
      check.kind === 'warn' ||
      scope.has(check.place) ||
      isDue(check.place, reaction) ||
      isRefreshed;
    if (check.place.isAttached && isAsked) runCheck(form, check, true);
    else cancelJob(form, check);
  }

  const { schema, resolver } = form.settings();
  if (!(schema ?? resolver)) return;
  const refreshes = reaction.refreshesSchema;
  const isNeeded =
    scope.size > 0 ||
    form.pending.has(form) ||
    (refreshes && placesWithSchemaErrors(form).length > 0);
  if (isNeeded) runSchema(form, scope, { isDebounced: true, refreshes });
}
