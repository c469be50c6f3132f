// The server's answer to a save that the user could edit through.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { sentNodeAt, type SentSnapshot } from '../saving/sent-snapshot.js';
import type { Sending } from '../state/saves.js';
import { isPlainContainer, readKey, type Keys } from '../tree/paths.js';
import { ISSUES, issuesIn, type Issue } from '../validation/issues.js';
import { setErrors } from './errors.js';
import { reload } from './reload.js';

/** Notes what is about to be sent. To send what the form shows settles its conflicts. */
export const startSave = (form: FormModel, isManaged = false): Sending =>
  batch(() => {
    form.conflicts.clear();
    return form.saves.begin(isManaged);
  });

/**
 * Makes the saved values the defaults, and keeps only the edits made since the sending. With none,
 * what was sent becomes them.
 */
export function acceptSave(form: FormModel, save: Sending, saved: unknown): void {
  if (form.saves.isOutdated(save)) return;
  batch(() => {
    reload(form, saved, save);
    form.saves.noteAccepted(save, saved != null);
  });
}

/** Where an error is now, or nothing if its row has gone or its value has been changed. */
function relocate(form: FormModel, sending: SentSnapshot, keys: Keys): Keys | undefined {
  const node = sentNodeAt(sending, form.root, keys);
  const sent = keys.reduce(readKey, sending.sent);
  // An error of a list or of the whole form may be all that says that the save failed.
  const stands = isPlainContainer(sent) || sameData(sent, node.value);
  return stands && node.isAttached ? node.path : undefined;
}

/** Shows a server's errors, whose paths are those of the values that were sent. Tells whether it did. */
export function refuseSave(form: FormModel, save: Sending, errors: unknown): boolean {
  if (form.saves.isOutdated(save)) return false;
  const issues = issuesIn(errors, save.sent).flatMap(([keys, error]): Issue[] => {
    const keysNow = relocate(form, save, keys);
    return keysNow ? [[keysNow, error]] : [];
  });
  form.saves.noteRefused(save);
  // The submit has failed, even if none of its errors is left to show.
  form.submission.noteRefusal();
  setErrors(form, { [ISSUES]: issues });
  return issues.length > 0;
}
