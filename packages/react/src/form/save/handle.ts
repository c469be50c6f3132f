import { requestFocus } from '../dom/focus.js';
import { keepingTypedSpace } from '../dom/typed-space.js';
import type { FormModel } from '../engine/form-model.js';
import { renameRows } from '../engine/operations/rename.js';
import { acceptSave, refuseSave } from '../engine/operations/save.js';
import type { Sending } from '../engine/state/saves.js';
import type { BegunSave } from '../types/save.js';

/** The public face of one save. */
export const handleOf = (
  form: FormModel,
  save: Sending,
  mayFocus: boolean,
): BegunSave<unknown> => ({
  defaults: save.defaults,
  values: save.sent,
  rename: (ids) => renameRows(form, save, ids),
  accept: (saved) => keepingTypedSpace(form, () => acceptSave(form, save, saved)),
  refuse(errors) {
    const showsAny = refuseSave(form, save, errors);
    if (showsAny && mayFocus && form.settings().shouldFocusError) requestFocus(form);
  },
});
