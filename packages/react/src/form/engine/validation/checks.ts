// The validators that mounted fields bring along.
import type { Notebook } from '../notes/notebook.js';
import { NO_TEXT, objectionsIn, type Verdicts } from '../notes/notes.js';
import type { Place } from '../values/place.js';
import { isThenable, type Tasks } from './tasks.js';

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

/** A validator that fails to answer has not approved, so its failure becomes the message. */
const failure = (error: unknown): string =>
  (error instanceof Error && error.message) || 'Could not be validated';

export class Checks {
  readonly #mounted = new Map<Place, Set<Check>>();
  /** They have looked at the other values, so any change may outdate their verdicts. */
  readonly #dependents = new Set<Check>();
  /** How many validators of a place have not answered yet. */
  readonly #waiting = new WeakMap<Place, number>();
  readonly #root: Place;
  readonly #notes: Notebook;
  readonly #tasks: Tasks;

  constructor(root: Place, notes: Notebook, tasks: Tasks) {
    this.#root = root;
    this.#notes = notes;
    this.#tasks = tasks;
  }

  get dependents(): Check[] {
    return [...this.#dependents];
  }

  at(place: Place): Check[] {
    return [...(this.#mounted.get(place) ?? [])];
  }

  add(check: Check): void {
    const { place, kind } = check;
    this.#mounted.set(place, (this.#mounted.get(place) ?? new Set<Check>()).add(check));
    const { parked } = this.#notes.of(place);
    if (parked && kind === 'validate')
      this.#notes.amend(place, { validate: parked, parked: undefined });
  }

  remove(check: Check): void {
    const siblings = this.#mounted.get(check.place);
    siblings?.delete(check);
    if (siblings?.size === 0) this.#mounted.delete(check.place);
    this.#dependents.delete(check);
  }

  forgetDependents(): void {
    this.#dependents.clear();
  }

  /** Whether it has objected, or may be about to. */
  isInDoubt(check: Check): boolean {
    return this.#tasks.has(check) || Boolean(this.#notes.of(check.place).validate?.get(check));
  }

  /** Drops the notes that no mounted field stands behind: an error that nothing shows must not block. */
  sweep(place: Place, parks = false): void {
    const { validate, warn, text } = this.#notes.of(place);
    const lacks = (kind: Check['kind']): boolean =>
      !this.at(place).some((check) => check.kind === kind);
    if (warn && lacks('warn')) this.#notes.amend(place, { warn: undefined });
    if (text !== undefined && lacks('parse')) this.#notes.amend(place, NO_TEXT);
    if (validate && lacks('validate')) {
      const parked = parks && objectionsIn(validate).length > 0 ? validate : undefined;
      this.#notes.amend(place, { validate: undefined, parked });
    }
  }

  run(check: Check, isDebounced: boolean): void {
    const { place, kind } = check;
    if (kind === 'parse') return;
    this.#tasks.start(check, {
      delay: isDebounced ? check.delay?.() : 0,
      blocks: kind === 'validate',
      work: (signal) => this.#ask(check, signal),
      apply: (verdict) =>
        this.#notes.amend(place, {
          [kind]: this.#withVerdict(this.#notes.of(place)[kind], check, verdict),
        }),
      onWaitChange: () => {
        if (kind === 'warn') return;
        const count = (this.#waiting.get(place) ?? 0) + (this.#tasks.has(check) ? 1 : -1);
        this.#waiting.set(place, count);
        this.#notes.amend(place, { isWaiting: count > 0 });
      },
    });
  }

  #ask(check: Check, signal: AbortSignal): unknown {
    const readValues = (): unknown => {
      if (this.#isMounted(check)) this.#dependents.add(check);
      return this.#root.value;
    };
    try {
      const verdict = check.run?.({
        signal,
        get values() {
          return readValues();
        },
      });
      return isThenable(verdict) ? verdict.then(undefined, failure) : verdict;
    } catch (error) {
      return failure(error);
    }
  }

  #isMounted(check: Check): boolean {
    return Boolean(this.#mounted.get(check.place)?.has(check));
  }

  /** Two components may check one place, and either can object. */
  #withVerdict(verdicts: Verdicts | undefined, check: Check, verdict: unknown): Verdicts {
    // A mounted check speaks for those that it took over from.
    const stands = ([other]: [object, unknown]): boolean =>
      !this.#isMounted(check) || this.#isMounted(other as Check);
    return new Map([...(verdicts ?? [])].filter(stands)).set(check, verdict);
  }
}
