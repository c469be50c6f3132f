// A save that the user can edit through, and the server's answer to it.
import { sameData } from '@optics/core/keys';
import type { Model, ModelState } from '../model.js';
import { batch } from '../notes/notifier.js';
import { ISSUES, issuesIn, type Issue } from '../validation/issues.js';
import { isPlainContainer, readKey, type Keys } from '../values/paths.js';
import type { Place } from '../values/place.js';
import { sendingOf, withSending, type Sending } from '../values/sending.js';
import { setErrors } from './errors.js';
import { reload } from './reset.js';

export interface PendingSave extends Sending {
  readonly resetsThen: number;
  readonly ordinal: number;
}

export function startSave(model: ModelState): PendingSave {
  const sending = sendingOf(model.root, model.defaults);
  const save = { ...sending, resetsThen: model.resets, ordinal: ++model.saves };
  model.unanswered = withSending(model.unanswered, save);
  return save;
}

/** The form has since been given another record, or the answer to a later save. */
const isOutdated = (model: Model, save: PendingSave): boolean =>
  model.resets !== save.resetsThen || save.ordinal < model.lastAcceptedSave;

/**
 * Makes the saved values the defaults, and keeps only the edits made since the sending. With none,
 * what was sent becomes them, and its new rows still wait for their ids.
 */
export function acceptSaved(model: ModelState, save: PendingSave, saved: unknown): void {
  if (isOutdated(model, save)) return;
  batch(() => {
    reload(model, saved ?? save.sent, save);
    model.lastAcceptedSave = save.ordinal;
    if (saved != null)
      model.unanswered = model.unanswered.slice(model.unanswered.indexOf(save) + 1);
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
export function takeRefusal(model: ModelState, sending: PendingSave, errors: unknown): boolean {
  if (isOutdated(model, sending)) return false;
  const issues = issuesIn(errors, sending.sent).flatMap(([keys, error]): Issue[] => {
    const keysNow = relocate(model, sending, keys);
    return keysNow ? [[keysNow, error]] : [];
  });
  // A submit has noted the same values, if this save was made in its handler.
  model.unanswered = model.unanswered.filter(({ sent }) => sent !== sending.sent);
  // The submit has failed, even if none of its errors is left to show.
  model.wasGivenErrors = true;
  setErrors(model, { [ISSUES]: issues });
  return issues.length > 0;
}
