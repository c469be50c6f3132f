// Carries out the reactions of `policy.ts`, with the fields' validators and the schema.
import type { Notebook } from '../notes/notebook.js';
import { NO_ERRORS, type Notes } from '../notes/notes.js';
import type { Notifier } from '../notes/notifier.js';
import type { Settings } from '../settings.js';
import type { Place } from '../values/place.js';
import { Checks } from './checks.js';
import type { Reaction } from './policy.js';
import { SchemaRuns, type Scope } from './schema.js';
import { Tasks } from './tasks.js';

/** They were about the value from before, and nothing here can judge the new one. */
const NO_OUTSIDE_ERRORS: Notes = { manual: undefined, parked: undefined };

export class Validation {
  readonly tasks: Tasks;
  readonly checks: Checks;
  readonly schema: SchemaRuns;
  readonly #notes: Notebook;
  readonly #settings: () => Settings;

  constructor(root: Place, notes: Notebook, notifier: Notifier, settings: () => Settings) {
    this.tasks = new Tasks(notifier);
    this.checks = new Checks(root, notes, this.tasks);
    this.schema = new SchemaRuns({ root, notes, notifier, settings, tasks: this.tasks });
    this.#notes = notes;
    this.#settings = settings;
  }

  isDue(place: Place, { validates }: Reaction): boolean {
    return validates === 'afterError'
      ? Boolean(this.#notes.of(place).hadError)
      : Boolean(validates);
  }

  /** For a submit or a `trigger`, which also end the errors from `setErrors`. */
  onDemand(tops: readonly Place[], otherValues?: unknown): void {
    for (const place of tops.flatMap((top) => top.subtree)) {
      this.#notes.amend(place, NO_OUTSIDE_ERRORS);
      this.checks.sweep(place);
      // A field's own validator reads the form, so it cannot judge other values.
      if (otherValues === undefined) this.#runChecks(place);
    }
    this.schema.run({ scope: new Map(tops.map((top) => [top, true])), values: otherValues });
  }

  afterBlur(left: Place, reaction: Reaction): void {
    if (!this.isDue(left, reaction)) return;
    for (const place of left.subtree) {
      this.checks.sweep(place);
      this.#runChecks(place);
    }
    if (this.#hasSchema)
      this.schema.run({ scope: new Map([[left, true]]), refreshes: reaction.refreshesSchema });
  }

  /** `input` is the place of the input that was edited, which answers for all below it. */
  afterChange(changed: ReadonlySet<Place>, reaction: Reaction, input?: Place): void {
    const dependents = this.checks.dependents.filter(
      ({ place }) => place.isAttached && !changed.has(place),
    );
    const scope: Scope = new Map();
    for (const place of changed) {
      this.checks.sweep(place);
      this.#notes.amend(place, reaction.clears ? NO_ERRORS : NO_OUTSIDE_ERRORS);
      if (this.isDue(place, reaction)) scope.set(place, place === input);
    }

    for (const check of [...changed].flatMap((place) => this.checks.at(place)).concat(dependents)) {
      const isRefreshed =
        reaction.refreshesValidators && !changed.has(check.place) && this.checks.isInDoubt(check);
      if (check.kind === 'warn' || this.isDue(check.place, reaction) || isRefreshed)
        this.checks.run(check, true);
      else this.tasks.cancel(check);
    }

    if (!this.#hasSchema) return;
    const refreshes = reaction.refreshesSchema;
    const isNeeded =
      scope.size > 0 ||
      this.schema.isRunning ||
      (refreshes && this.schema.placesWithErrors().length > 0);
    if (isNeeded) this.schema.run({ scope, isDebounced: true, refreshes });
  }

  get #hasSchema(): boolean {
    const { schema, resolver } = this.#settings();
    return Boolean(schema ?? resolver);
  }

  #runChecks(place: Place): void {
    for (const check of this.checks.at(place)) this.checks.run(check, false);
  }
}
