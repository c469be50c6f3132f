// The one place where a form's state changes. `model.ts` says what each operation is for.
import type { Model } from './model.js';
import { createNotebook } from './notes/notebook.js';
import { NO_ERRORS, NO_TEXT } from './notes/notes.js';
import { createNotifier } from './notes/notifier.js';
import type { Settings } from './settings.js';
import { createChecks, type Check } from './validation/checks.js';
import { errorsByPlace } from './validation/issues.js';
import { NOTHING, reactionTo } from './validation/policy.js';
import { createSchemaRuns } from './validation/schema.js';
import { createTasks } from './validation/tasks.js';
import { isDue, validateChange, validateNow } from './validation/validation.js';
import { createHistory } from './values/history.js';
import { pairByPosition, pairForReset, pairForWrite } from './values/pair-rows.js';
import { applyPatch, patchFor, type Applied, type PairRows, type Patch } from './values/patch.js';
import { readKey } from './values/paths.js';
import { PlaceNode, type Place } from './values/place.js';

export function createModel(firstDefaults: unknown, settings: () => Settings): Model {
  const root = new PlaceNode(firstDefaults);
  const notifier = createNotifier();
  const { batch, announce } = notifier;
  const notes = createNotebook(notifier);
  const tasks = createTasks(notifier);
  const context = { root, notes, notifier, tasks, settings };
  const checks = createChecks(context);
  const schemaRuns = createSchemaRuns(context);
  const validation = { ...context, checks, schemaRuns };

  let defaults = firstDefaults;
  let history = createHistory();
  let isSubmitting = false;
  let writes = 0;
  const patchObservers: ((applied: Applied) => void)[] = [];
  /** The checks of fields that went during the submit. They count until it ends, or a value changes. */
  const heldOver: Check[] = [];
  /** What is left to do for the parts that the current commit unmounts. */
  const farewells: (() => void)[] = [];

  const cancelHeldOver = (): void => heldOver.splice(0).forEach(tasks.cancel);
  const dropText = (place: Place): void => notes.amend(place, NO_TEXT);
  const defaultAt = ({ parent, key }: Place): unknown =>
    parent ? readKey(defaultAt(parent), key) : defaults;

  /** Makes an operation whose listeners hear of it once, when it is complete. */
  const batched =
    <Args extends unknown[]>(operation: (...args: Args) => void) =>
    (...args: Args): void =>
      batch(() => operation(...args));

  /** Adds the places that it changes to `changed`, and gives the patch that undoes it. */
  function apply(patch: Patch, pairRows: PairRows, changed: Set<Place>): Patch {
    const applied = applyPatch(patch, pairRows);
    if (applied.changed.length === 0) return applied.inverse;
    writes++;
    cancelHeldOver();
    for (const observe of patchObservers) observe(applied);
    for (const row of applied.moved) {
      notes.followRow(row);
      row.family.forEach(announce);
    }
    for (const place of applied.changed.flatMap((stored) => [stored, ...stored.views])) {
      changed.add(place);
      dropText(place);
      announce(place);
    }
    return applied.inverse;
  }

  /** When rows move, another component takes a place over in the same commit, so look afterwards. */
  function afterCommit(farewell: () => void): void {
    if (farewells.push(farewell) === 1)
      queueMicrotask(batched(() => farewells.splice(0).forEach((run) => run())));
  }

  return {
    root,
    notes,
    settings,
    batch,
    defaultAt,
    dropText,
    history: () => history,
    version: notifier.version,
    writes: () => writes,
    judgement: schemaRuns.last,
    hasErrors: () => notes.withError.hasAny(root),
    isSubmitting: () => isSubmitting,
    isValidating: (place) =>
      tasks.isBusy() && (!place || notes.waiting.hasAny(place) || schemaRuns.isRunningFor(place)),
    validatesOnChange: (place) => isDue(context, place, reactionTo('change', settings())),
    whenSettled: tasks.whenSettled,
    subscribe: notifier.subscribe,
    onPatch: (observe) => patchObservers.push(observe),

    write: batched((target, value, spelling, { group, input, rowMove, validate } = {}) => {
      if (!target.isAttached) return;
      const pairRows: PairRows = (before, after, list) =>
        list.lineage.includes(target)
          ? pairForWrite(before, after, settings())
          : pairByPosition(before, after);
      const changed = new Set<Place>();
      const inverse = apply(patchFor(target, value, spelling, rowMove), pairRows, changed);
      dropText(target);
      if (changed.size === 0) return;
      history.record(inverse, group);

      // An edit concerns all the errors that its input shows. Any other write concerns those at
      // paths that hold nothing, which no change of value would end.
      const erring = rowMove ? [] : notes.toShow.all(input ?? target);
      for (const place of input ? erring : erring.filter(({ outline }) => outline === undefined))
        changed.add(place);
      const reaction = reactionTo(rowMove ? 'rows' : 'change', settings());
      validateChange(validation, changed, validate === false ? NOTHING : reaction, input);
    }),

    keepText(place, text, error) {
      if (error) history.record(undefined, place);
      notes.amend(place, { text, parse: error });
    },

    travel: batched((direction) => {
      const changed = new Set<Place>();
      const step = history.travel(direction, (patch) => apply(patch, pairByPosition, changed));
      if (!step) return;
      if (step.group instanceof PlaceNode) dropText(step.group);
      announce(root);
      validateChange(validation, changed, reactionTo('rows', settings()));
    }),

    reset: batched((given) => {
      tasks.cancelAll();
      checks.dependents.clear();
      defaults = given ?? defaults;
      history = createHistory();
      const pairRows: PairRows = (before, after) => pairForReset(before, after, settings());
      apply({ place: root, value: defaults }, pairRows, new Set());
      // A save may come in the middle of `1.`, and the next key must not make that `15`.
      notes.erase(root, ({ text, parse }) => (given == null || parse ? {} : { text }));
      // A place whose value stays may have another default now.
      root.family.forEach(announce);
    }),

    leave: batched((place) => {
      history.endGroup();
      notes.amend(place, { touched: true });
      // Text that parsed gives way to the value's own spelling.
      if (!notes.of(place).parse) dropText(place);
      const reaction = reactionTo('blur', settings());
      if (reaction.validates) validateNow(validation, [place], reaction);
    }),

    markTouched: (place, touched) => notes.amend(place, { touched }),
    validate: batched((places, otherValues) =>
      validateNow(validation, places, undefined, otherValues),
    ),
    addErrors: batched((issues) =>
      errorsByPlace(root, issues).forEach((manual, place) => notes.amend(place, { manual })),
    ),
    setError: (place, error) =>
      notes.amend(place, { ...NO_ERRORS, manual: error ? [error] : undefined }),
    refresh: (place) => notes.amend(place, { pulse: notifier.version() }),

    setSubmitting: batched((next) => {
      isSubmitting = next;
      announce(root);
      if (isSubmitting) return;
      cancelHeldOver();
      for (const place of root.family) checks.sweep(place, true);
    }),

    addDisplay(place) {
      notes.countDisplay(place, 1);
      return () => afterCommit(() => notes.countDisplay(place, -1));
    },

    addCheck(check) {
      const remove = checks.mount(check);
      return () => {
        remove();
        // A submit under way still needs the answer, and sweeps for itself when it ends.
        if (isSubmitting) heldOver.push(check);
        else tasks.cancel(check);
        afterCommit(() => {
          if (check.place.isAttached && !isSubmitting) checks.sweep(check.place);
        });
      };
    },
  };
}
