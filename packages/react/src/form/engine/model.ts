// The state of one form. Every change to it is one of the operations here.
import { Notebook, type NotesReader } from './notes/notebook.js';
import { NO_ERRORS, NO_TEXT, type Notes } from './notes/notes.js';
import { Notifier } from './notes/notifier.js';
import type { Settings } from './settings.js';
import type { Check } from './validation/checks.js';
import { errorsByPlace, type Issue } from './validation/issues.js';
import { NOTHING, reactionTo, type FormEvent } from './validation/policy.js';
import type { Judgement } from './validation/schema.js';
import { Validation } from './validation/validation.js';
import { Defaults } from './values/defaults.js';
import { History, type Direction } from './values/history.js';
import { pairByPosition, pairForReset, pairForWrite } from './values/pair-rows.js';
import { applyPatch, patchFor, type PairRows, type Patch } from './values/patch.js';
import type { Keys } from './values/paths.js';
import { Place, type RowMove } from './values/place.js';

export interface WriteOptions {
  /** Consecutive writes of one group are one step to undo. Typing is grouped by its place. */
  readonly group?: object | undefined;
  /** The place of the input that the write comes from. */
  readonly input?: Place | undefined;
  readonly validate?: boolean | undefined;
  /** For an operation on a list, which knows where each row came from. */
  readonly move?: RowMove;
}

export class Model {
  readonly root: Place;
  readonly settings: () => Settings;
  readonly #notifier = new Notifier();
  readonly #notes = new Notebook(this.#notifier);
  readonly #validation: Validation;
  #defaults: Defaults;
  #history = new History();
  #isSubmitting = false;
  #writes = 0;
  #inputWrites = 0;
  #resets = 0;
  /** The checks of fields that went during the submit. They count until it ends, or a value changes. */
  #heldOver: Check[] = [];
  /** What is left to do for the parts that the current commit unmounts. */
  #farewells: (() => void)[] = [];

  constructor(defaults: unknown, settings: () => Settings) {
    this.root = new Place(defaults);
    this.settings = settings;
    this.#defaults = new Defaults(defaults);
    this.#validation = new Validation(this.root, this.#notes, this.#notifier, settings);
  }

  // Reading

  get notes(): NotesReader {
    return this.#notes;
  }

  get defaults(): Pick<Defaults, 'at' | 'differsAt'> {
    return this.#defaults;
  }

  get history(): Pick<History, 'can' | 'isUsed'> {
    return this.#history;
  }

  /** Grows with every change of any kind. */
  get version(): number {
    return this.#notifier.version;
  }

  get writes(): number {
    return this.#writes;
  }

  /** How many of them the user made. */
  get inputWrites(): number {
    return this.#inputWrites;
  }

  get resets(): number {
    return this.#resets;
  }

  get isSubmitting(): boolean {
    return this.#isSubmitting;
  }

  get hasErrors(): boolean {
    return this.#notes.withError.hasAny(this.root);
  }

  /** The schema's last one. */
  get judgement(): Judgement | undefined {
    return this.#validation.schema.last;
  }

  /** With no place, whether anything is. */
  isValidating(place?: Place): boolean {
    const { tasks, schema } = this.#validation;
    if (!tasks.isBusy) return false;
    return !place || this.#notes.waiting.hasAny(place) || schema.isRunningFor(place);
  }

  validatesOn(event: FormEvent, place: Place): boolean {
    return this.#validation.isDue(place, reactionTo(event, this.settings()));
  }

  whenSettled<T>(next: () => T | Promise<T>): T | Promise<T> {
    return this.#validation.tasks.whenSettled(next);
  }

  subscribe(place: Place, listener: () => void): () => void {
    return this.#notifier.subscribe(place, listener);
  }

  /** Listeners hear of all that `run` does at once. */
  batch<T>(run: () => T): T {
    return this.#notifier.batch(run);
  }

  // Values

  write(target: Place, value: unknown, spelling: Keys, options: WriteOptions = {}): void {
    if (!target.isAttached) return;
    const { group, input, move, validate = true } = options;
    let patch = patchFor(target, value, spelling);
    if (move) patch = { ...patch, moves: new Map([[target, move]]), rearranged: target };
    const pairRows: PairRows = (before, after, list) =>
      list.lineage.includes(target)
        ? pairForWrite(before, after, this.#rowKey)
        : pairByPosition(before, after);

    this.batch(() => {
      const changed = new Set<Place>();
      const inverse = this.#apply(patch, pairRows, changed);
      this.dropText(target);
      if (changed.size === 0) return;
      this.#history.record(inverse, group);
      if (input) this.#inputWrites++;
      if (!move) for (const place of this.#outdatedBelow(target, input)) changed.add(place);
      const reaction = reactionTo(move ? 'rows' : 'change', this.settings());
      this.#validation.afterChange(changed, validate ? reaction : NOTHING, input);
    });
  }

  /** Keeps what was typed into an input. With an `error`, it stands for no value. */
  keepText(place: Place, text: string, error?: unknown): void {
    this.batch(() => {
      if (error) this.#history.record(undefined, place);
      this.#notes.amend(place, { text, parse: error });
    });
  }

  dropText(place: Place): void {
    this.#notes.amend(place, NO_TEXT);
  }

  travel(direction: Direction): void {
    this.batch(() => {
      const changed = new Set<Place>();
      const apply = (patch: Patch): Patch => this.#apply(patch, pairByPosition, changed);
      const step = this.#history.travel(direction, apply);
      if (!step) return;
      if (step.group instanceof Place) this.dropText(step.group);
      this.#notifier.announce(this.root);
      this.#validation.afterChange(changed, reactionTo('rows', this.settings()));
    });
  }

  /** Starts afresh. Given values become the defaults. */
  reset(given?: unknown): void {
    const values = given ?? this.#defaults.values;
    const pairRows: PairRows = (before, after) => pairForReset(before, after, this.#rowKey);
    // A save may come in the middle of `1.`, and the next key must not make that `15`.
    const textUnderWay = (place: Place): Notes => {
      const { text, parse } = this.#notes.of(place);
      return given == null || parse ? {} : { text };
    };
    this.batch(() => {
      this.#resets++;
      this.#validation.tasks.cancelAll();
      this.#validation.checks.forgetDependents();
      this.#defaults = new Defaults(values);
      this.#history = new History();
      this.#apply({ place: this.root, value: values }, pairRows, new Set());
      this.#notes.erase(this.root, textUnderWay);
      // A place whose value stays may have another default now.
      for (const place of this.root.subtree) this.#notifier.announce(place);
    });
  }

  // Errors and flags

  leave(place: Place): void {
    this.#history.endGroup();
    this.batch(() => {
      this.setTouched(place, true);
      // Text that parsed gives way to the value's own spelling.
      if (!this.#notes.of(place).parse) this.dropText(place);
      this.#validation.afterBlur(place, reactionTo('blur', this.settings()));
    });
  }

  setTouched(place: Place, touched: boolean | undefined): void {
    this.#notes.amend(place, { touched });
  }

  /** Validates some places and all below them, against other values if they are given. */
  validate(places: readonly Place[], otherValues?: unknown): void {
    this.batch(() => this.#validation.onDemand(places, otherValues));
  }

  addErrors(issues: readonly Issue[]): void {
    this.batch(() => {
      for (const [place, manual] of errorsByPlace(this.root, issues))
        this.#notes.amend(place, { manual });
    });
  }

  /** Replaces the errors of one place, of whatever origin. */
  setError(place: Place, error: unknown): void {
    this.#notes.amend(place, { ...NO_ERRORS, manual: error ? [error] : undefined });
  }

  clearErrors(top: Place): void {
    this.batch(() => top.subtree.forEach((place) => this.setError(place, undefined)));
  }

  setSubmitting(isSubmitting: boolean): void {
    this.batch(() => {
      this.#isSubmitting = isSubmitting;
      this.#notifier.announce(this.root);
      if (isSubmitting) return;
      this.#cancelHeldOver();
      for (const place of this.root.subtree) this.#validation.checks.sweep(place, true);
    });
  }

  // Mounted parts

  /** Says that something shows the errors of a place. It gives the function that takes this back. */
  addDisplay(place: Place): () => void {
    this.#notes.countDisplay(place, 1);
    return () => this.#afterCommit(() => this.#notes.countDisplay(place, -1));
  }

  /** Gives the function that takes the check away again. */
  addCheck(check: Check): () => void {
    const { checks, tasks } = this.#validation;
    checks.add(check);
    return () => {
      checks.remove(check);
      // A submit under way still needs the answer, and sweeps for itself when it ends.
      if (this.#isSubmitting) this.#heldOver.push(check);
      else tasks.cancel(check);
      this.#afterCommit(() => {
        if (check.place.isAttached && !this.#isSubmitting) checks.sweep(check.place);
      });
    };
  }

  /** Makes the fields of a place render and commit, though nothing else has changed. */
  requestFocus(place: Place): void {
    this.#notes.amend(place, { focusRequest: this.version });
  }

  /** Makes the fields of a place look again, as when its input turns out to show times. */
  refresh(place: Place): void {
    this.#notifier.announce(place);
  }

  get #rowKey(): string {
    return this.settings().rowKey ?? 'id';
  }

  /** Adds the places that it changes to `changed`, and gives the patch that undoes it. */
  #apply(patch: Patch, pairRows: PairRows, changed: Set<Place>): Patch {
    const applied = applyPatch(patch, pairRows);
    if (applied.changed.length === 0) return applied.inverse;
    this.#writes++;
    this.#cancelHeldOver();
    this.#defaults.follow(applied);
    for (const row of applied.moved) {
      this.#notes.followRow(row);
      for (const place of row.subtree) this.#notifier.announce(place);
    }
    for (const place of applied.changed.flatMap((stored) => [stored, ...stored.views])) {
      changed.add(place);
      this.dropText(place);
      this.#notifier.announce(place);
    }
    return applied.inverse;
  }

  /**
   * The errors below a write that no change of their own value would end: all that the edited input
   * shows, or else those at paths that hold nothing.
   */
  #outdatedBelow(target: Place, input: Place | undefined): Place[] {
    const erring = this.#notes.toShow.all(input ?? target);
    return input ? erring : erring.filter((place) => place.outline === undefined);
  }

  #cancelHeldOver(): void {
    for (const check of this.#heldOver.splice(0)) this.#validation.tasks.cancel(check);
  }

  /** When rows move, another component takes a place over in the same commit, so look afterwards. */
  #afterCommit(farewell: () => void): void {
    if (this.#farewells.push(farewell) > 1) return;
    queueMicrotask(() => this.batch(() => this.#farewells.splice(0).forEach((run) => run())));
  }
}
