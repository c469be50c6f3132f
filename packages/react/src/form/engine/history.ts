import { sameData } from '@optics/internal';
import { NO_ERRORS, type Model, type Revision } from './model.js';
import { NO_TEXT, type Place } from './place.js';
import { afterChange } from './validation.js';

const MAX_REVISIONS = 100;

export function remember(model: Model, revision: Revision, typedInto: object | undefined): void {
  const open = typedInto && typedInto === model.typing ? model.past.at(-1) : undefined;
  // The earliest arrangement of a list is the one to go back to.
  if (open) open.rows = new Map([...revision.rows, ...open.rows]);
  else model.past = [...model.past, { ...revision, typedInto }].slice(-MAX_REVISIONS);
  model.typing = typedInto;
  model.future = [];
  model.edited = true;
}

/** Goes to the last revision in `from`, and leaves the way back in `to`. */
export function travel(model: Model, from: Revision[], to: Revision[]): void {
  const revision = from.pop();
  if (!revision) return;
  const before = new Map(model.root.subtree.map((place) => [place, place.valueIn(model.values)]));
  to.push({
    values: model.values,
    rows: new Map([...revision.rows.keys()].map((list) => [list, list.children])),
  });
  model.values = revision.values;
  model.typing = undefined;
  revision.rows.forEach((rows, list) => list.arrange(rows));

  model.batch(() => {
    const changed = new Set<Place>();
    for (const place of new Set([...before.keys(), ...model.root.subtree])) {
      model.restamp(place);
      if (place === revision.typedInto) model.note(place, NO_TEXT);
      // A row that comes back has the notes that fit its value.
      if (
        !before.has(place) ||
        !place.attached ||
        Object.is(before.get(place), place.valueIn(model.values))
      )
        continue;
      changed.add(place);
      model.note(place, NO_TEXT);
    }
    afterChange(model, changed, true, true);
  });
}

/** Starts afresh, with `values` as the defaults. */
export function reset(model: Model, values: unknown): void {
  model.batch(() => {
    for (const task of [...model.tasks.values()]) task.cancel();
    const before = model.values;
    const places = model.root.subtree;
    Object.assign(model, {
      values,
      defaults: values,
      past: [],
      future: [],
      typing: undefined,
      edited: false,
      hadError: false,
    });
    model.resets++;
    for (const place of places) {
      // A row that is replaced has gone, so that a late write to it changes nothing.
      if (
        place.attached &&
        Array.isArray(place.parent?.valueIn(before)) &&
        !sameData(place.valueIn(before), place.valueIn(values))
      )
        place.parent.children.delete(Number(place.key));
      Object.assign(place.notes, NO_ERRORS, {
        warn: undefined,
        touched: undefined,
        text: undefined,
      });
      place.live = false;
      place.checks.forEach((check) => (check.verdict = check.readsValues = false));
      model.restamp(place);
    }
  });
}
