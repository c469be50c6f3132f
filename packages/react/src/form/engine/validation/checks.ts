// The validators that mounted fields bring along.
import { cached } from '../../../cached.js';
import { NO_TEXT } from '../notes/notes.js';
import type { Place } from '../values/place.js';
import type { Context } from './context.js';
import { isThenable } from './tasks.js';

export interface CheckContext {
  readonly values: unknown;
  readonly signal: AbortSignal;
}

export interface Check {
  readonly place: Place;
  /** A `parse` check is never run. It only says that an input which can hold bad text is there. */
  readonly kind: 'validate' | 'warn' | 'parse';
  /** Gives the message, or anything falsy; or a promise of that. */
  readonly run?: (context: CheckContext) => unknown;
  readonly delay?: () => number | undefined;
}

export interface Checks {
  /** They have looked at the other values, so any change may outdate their verdicts. */
  readonly dependents: Set<Check>;
  readonly mountedAt: (place: Place) => Check[];
  /** Gives the function that takes the check away again. */
  readonly mount: (check: Check) => () => void;
  /**
   * Drops the notes that no mounted field stands behind: an error that nothing shows must not
   * block. With `parks`, the verdicts are kept for when the field returns.
   */
  readonly sweep: (place: Place, parks?: boolean) => void;
  readonly run: (check: Check, isDebounced: boolean) => void;
}

/** A validator that fails to answer has not approved, so its failure becomes the message. */
const failure = (error: unknown): string =>
  (error instanceof Error && error.message) || 'Could not be validated';

export function createChecks({ root, notes, tasks }: Context): Checks {
  const mounted = new WeakMap<Place, Set<object>>();
  const dependents = new Set<Check>();
  const mountedAt = (place: Place): Check[] => [...(mounted.get(place) ?? [])] as Check[];

  function ask(check: Check, signal: AbortSignal): unknown {
    try {
      const verdict = check.run?.({
        signal,
        get values() {
          if (mountedAt(check.place).includes(check)) dependents.add(check);
          return root.value;
        },
      });
      return isThenable(verdict) ? verdict.then(undefined, failure) : verdict;
    } catch (error) {
      return failure(error);
    }
  }

  return {
    dependents,
    mountedAt,

    mount(check) {
      const { place, kind } = check;
      const siblings = cached(mounted, place, () => new Set()).add(check);
      const { parked } = notes.of(place);
      if (parked && kind === 'validate')
        notes.amend(place, { validate: parked, parked: undefined });
      return () => {
        siblings.delete(check);
        dependents.delete(check);
      };
    },

    sweep(place, parks) {
      const { validate, warn, text } = notes.of(place);
      const lacks = (kind: Check['kind']): boolean =>
        !mountedAt(place).some((check) => check.kind === kind);
      if (warn && lacks('warn')) notes.amend(place, { warn: undefined });
      if (text !== undefined && lacks('parse')) notes.amend(place, NO_TEXT);
      if (validate && lacks('validate'))
        notes.amend(place, { validate: undefined, parked: parks ? validate : undefined });
    },

    run(check, isDebounced) {
      const { place, kind } = check;
      if (kind === 'parse') return;
      tasks.start(check, {
        delay: isDebounced ? check.delay?.() : 0,
        blocks: kind === 'validate',
        work: (signal) => ask(check, signal),
        apply(verdict) {
          // Two components may check one place, and either can object. One that is mounted speaks
          // for those that it took over from.
          const siblings = mounted.get(place) as Set<object>;
          const verdicts = new Map(notes.of(place)[kind]).set(check, verdict);
          if (siblings.has(check))
            for (const other of verdicts.keys()) if (!siblings.has(other)) verdicts.delete(other);
          notes.amend(place, { [kind]: verdicts });
        },
        onWaitChange(difference) {
          const { unanswered = 0 } = notes.of(place);
          if (kind === 'validate') notes.amend(place, { unanswered: unanswered + difference });
        },
      });
    },
  };
}
