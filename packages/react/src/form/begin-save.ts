import { requestFocus } from './dom/focus.js';
import { keepingTypedSpace } from './dom/typed-space.js';
import { acceptSave, refuseSave } from './engine/operations/save.js';
import { rootFieldOf } from './root-field.js';
import type { Form, FormStore } from './types/form.js';
import type { Save } from './types/save.js';

/**
 * Notes what is about to be sent, so that the user can go on editing until the server answers.
 *
 * @example
 * type Boat = { name: string };
 * async function store(form: FormStore<Boat>, put: (boat: Boat) => Promise<Boat>) {
 *   const save = beginSave(form);
 *   save.accept(await put(save.values));
 * }
 */
export function beginSave<T, Output, Submitted>(
  form: FormStore<T, Output> | Form<T, Output, Submitted>,
): Save<T> {
  const { form: model } = rootFieldOf(form, 'beginSave').accessor;
  const save = model.saves.begin();
  return {
    defaults: save.defaults as T,
    values: save.sent as T,
    accept: (saved) => keepingTypedSpace(model, () => acceptSave(model, save, saved)),
    refuse(errors) {
      const showsAny = refuseSave(model, save, errors);
      if (showsAny && model.settings().shouldFocusError) requestFocus(model);
    },
  };
}
