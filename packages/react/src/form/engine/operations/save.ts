// A server's answer is about the form as it was sent, and the user may have gone on since.
import { sameData } from '@optics/core/keys';
import { isObject, isPlainObject, own, type Keyed } from '@optics/internal';
import type { Model, ModelState } from '../model.js';
import { batch } from '../notes/notifier.js';
import { ISSUES, issuesIn, type Issue } from '../validation/issues.js';
import { isTable } from '../values/keep-edits.js';
import { findOrigins, isSameRow } from '../values/pair-rows.js';
import { isPlainContainer, readKey, type Keys } from '../values/paths.js';
import type { Place } from '../values/place.js';
import { findSavedRows } from '../values/saved-rows.js';
import { setErrors } from './errors.js';
import { reload } from './reset.js';
import { write } from './write.js';

/** A form at the moment of a save. */
export interface Sending {
  readonly sent: unknown;
  readonly formerDefaults: unknown;
  /** The rows of each list, in their order then. A row's place follows it from there. */
  readonly rowsThen: ReadonlyMap<Place, readonly Place[]>;
  readonly resetsThen: number;
  readonly ordinal: number;
}

let saveCount = 0;
const lastAccepted = new WeakMap<Model, number>();

export function takeSending(model: Model): Sending {
  const rowsThen = new Map<Place, Place[]>();
  const seen = new Set<unknown>();
  function visit(place: Place, value: unknown): void {
    // Only the containers above it are held, so that a cycle ends and a shared list is visited again.
    if (!isPlainContainer(value) || seen.has(value)) return;
    seen.add(value);
    if (Array.isArray(value))
      rowsThen.set(
        place,
        Array.from(value, (_, index) => place.child(index)),
      );
    for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value))
      if (isPlainContainer(part)) visit(place.child(key), part);
    seen.delete(value);
  }
  const sent = model.root.fullValue;
  visit(model.root, sent);
  return {
    sent,
    formerDefaults: model.defaults,
    rowsThen,
    resetsThen: model.resets,
    ordinal: ++saveCount,
  };
}

/** The form has since been given another record, or the answer to a later save. */
const isOutdated = (model: Model, sending: Sending): boolean =>
  model.resets !== sending.resetsThen || sending.ordinal < (lastAccepted.get(model) ?? 0);

/** Gives new rows the keys that the save gave them: in the form, and in the copy of `sent` that it returns. */
function adoptKeys(model: ModelState, sending: Sending, saved: unknown): unknown {
  const settings = model.settings();
  const { rowKey = 'id' } = settings;

  function adopt(place: Place, initial: unknown, sent: unknown, answer: unknown): unknown {
    if (sent === initial || sent === answer) return sent;
    if (isTable(sent) && isTable(answer))
      return adoptRows(place, isTable(initial) ? initial : [], sent, answer);
    if (!isPlainObject(sent) || !isPlainObject(answer)) return sent;
    return Object.fromEntries(
      Object.entries(sent).map(([key, part]) => [
        key,
        isObject(part) ? adopt(place.child(key), own(initial, key), part, own(answer, key)) : part,
      ]),
    );
  }

  function adoptRows(list: Place, initial: Keyed[], sent: Keyed[], answer: Keyed[]): unknown[] {
    const origins = findOrigins(initial, sent, settings, isSameRow);
    const successors = findSavedRows(
      sent,
      answer,
      (index) => origins[index] === undefined,
      settings,
    );
    const rowsNow = list.fullValue;
    // A refetch may have brought the saved row already.
    const keysNow = new Set(isTable(rowsNow) ? rowsNow.map((row) => row[rowKey]) : []);

    return sent.map((row, index) => {
      const place = sending.rowsThen.get(list)?.[index];
      const savedRow = answer[successors[index] ?? -1];
      if (!place || !savedRow) return row;
      const adopted = adopt(place, initial[origins[index] ?? -1], row, savedRow) as Keyed;
      const key = savedRow[rowKey];
      if (key == null || keysNow.has(key) || sameData(key, row[rowKey])) return adopted;
      const keyPlace = place.child(rowKey);
      if (isPlainObject(place.outline))
        write(model, keyPlace, key, keyPlace.trail, { isValidated: false });
      return { ...adopted, [rowKey]: key };
    });
  }

  return adopt(model.root, sending.formerDefaults, sending.sent, saved);
}

/** Makes the saved values the defaults, and keeps only the edits made since the sending. */
export function acceptSaved(model: ModelState, sending: Sending, saved: unknown): void {
  if (isOutdated(model, sending)) return;
  lastAccepted.set(model, sending.ordinal);
  batch(() => {
    // For the merge, an edit is what differs from the defaults.
    model.defaults = adoptKeys(model, sending, saved);
    reload(model, saved);
  });
}

/** Where an error is now, or nothing if its row has gone or its value has been changed. */
function relocate(model: Model, sending: Sending, keys: Keys): Keys | undefined {
  const place = keys.reduce<Place>(
    (above, key) => sending.rowsThen.get(above)?.[Number(key)] ?? above.child(key),
    model.root,
  );
  const sent = keys.reduce(readKey, sending.sent);
  // An error of a list or of the whole form may be all that says that the save failed.
  const stands = isPlainContainer(sent) || sameData(sent, place.fullValue);
  return stands && place.isAttached ? place.trail : undefined;
}

/** Shows a server's errors, whose paths are those of the values that were sent. Tells whether it did. */
export function takeRefusal(model: ModelState, sending: Sending, errors: unknown): boolean {
  if (isOutdated(model, sending)) return false;
  const issues = issuesIn(errors, sending.sent).flatMap(([keys, error]): Issue[] => {
    const keysNow = relocate(model, sending, keys);
    return keysNow ? [[keysNow, error]] : [];
  });
  // The submit has failed, even if none of its errors is left to show.
  model.wasGivenErrors = true;
  setErrors(model, { [ISSUES]: issues });
  return issues.length > 0;
}
