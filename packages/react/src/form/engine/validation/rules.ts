// The validators that mounted fields bring along.
import { cached } from '@optics/internal';
import { amend, isDisplayed } from '../notes/notebook.js';
import { ENGAGED, NO_TEXT } from '../notes.js';
import type { Place } from '../values/place.js';
import type { Check, Context } from './context.js';
import { isThenable, startJob } from './tasks.js';

const mounted = new WeakMap<Place, Set<object>>();

export const checksAt = (place: Place): Check[] => [...(mounted.get(place) ?? [])] as Check[];

/** Gives the function that takes the check away again. */
export function mountCheck(form: Context, check: Check): () => void {
  const siblings = cached(mounted, check.place, () => new Set()).add(check);
  if (check.kind === 'deps') form.links.add(check);
  const { parked } = check.place.notes;
  if (parked && check.kind === 'validate')
    amend(check.place, { verdicts: parked, parked: undefined });
  return () => {
    for (const checks of [siblings, form.dependents, form.links]) checks.delete(check);
  };
}

/** A row of which nothing is mounted, as on another page of a table. Its list shows its errors. */
const isOffPage = (row: Place): unknown =>
  row.parent?.indexed && isDisplayed(row.parent) && !row.family.some(isDisplayed);

/**
 * Drops the notes that no mounted field stands behind: an error that nothing shows must not block.
 * With `parks`, the verdicts are kept for when the field returns.
 */
export function sweep(place: Place, parks?: boolean): void {
  const { verdicts, warnings, text } = place.notes;
  const lacks = (kind: Check['kind']): boolean =>
    !checksAt(place).some((check) => check.kind === kind);
  if (warnings && lacks('warn')) amend(place, { warnings: undefined });
  if (text !== undefined && lacks('convert') && !place.lineage.some(isOffPage))
    amend(place, NO_TEXT);
  if (verdicts && lacks('validate'))
    amend(place, { verdicts: undefined, parked: parks ? verdicts : undefined });
}

/** A validator that fails to answer has not approved, so its failure becomes the message. */
const failure = (error: unknown): string =>
  (error instanceof Error && error.message) || 'Could not be validated';

function ask(form: Context, check: Check, signal: AbortSignal): unknown {
  try {
    const verdict = check.run?.({
      signal,
      get values() {
        if (checksAt(check.place).includes(check)) form.dependents.add(check);
        return form.root.fullValue;
      },
    });
    return isThenable(verdict) ? verdict.then(undefined, failure) : verdict;
  } catch (error) {
    return failure(error);
  }
}

export function runCheck(form: Context, check: Check, isDebounced?: boolean): void {
  const { place, kind } = check;
  if (kind === 'deps') amend(place, ENGAGED);
  const blocks = kind === 'validate';
  if (!blocks && kind !== 'warn') return;
  startJob(form, check, {
    delay: isDebounced ? (check.delay?.() ?? 0) : undefined,
    blocks,
    work: (signal) => ask(form, check, signal),
    conclude(verdict) {
      // Two components may check one place, and either can object. One that is mounted speaks for
      // those that it took over from.
      const siblings = mounted.get(place) as Set<object>;
      const notes = place.notes;
      const verdicts = new Map(blocks ? notes.verdicts : notes.warnings).set(check, verdict);
      if (siblings.has(check))
        for (const other of verdicts.keys()) if (!siblings.has(other)) verdicts.delete(other);
      amend(place, blocks ? { verdicts } : { warnings: verdicts });
    },
    onWaitChange(difference) {
      if (blocks) amend(place, { unanswered: (place.notes.unanswered ?? 0) + difference });
    },
  });
}
