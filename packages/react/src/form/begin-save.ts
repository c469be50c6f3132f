import { fail } from '@optics/internal';
import { requestFocus } from './dom/focus.js';
import { keepingTypedSpace } from './dom/typed-space.js';
import { accessOf } from './engine/fields/field.js';
import type { Model } from './engine/model.js';
import { acceptSaved, startSave, takeRefusal } from './engine/operations/save.js';
import type { Form, FormStore } from './types/form.js';
import type { Save } from './types/save.js';

/** What `useForm` gives has no `field`, and is a new object at each change. Its `reset` stays. */
export const modelsByReset = /* @__PURE__ */ new WeakMap<object, Model>();

function modelOf(form: Partial<Pick<FormStore<unknown>, 'field' | 'reset'>> | undefined): Model {
  if (form?.field) return accessOf(form.field(''), 'beginSave').model;
  return (
    (form?.reset && modelsByReset.get(form.reset)) ??
    fail('beginSave', 'the result of useForm or useFormStore', form)
  );
}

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
  const model = modelOf(form as object);
  const sending = startSave(model);
  return {
    defaults: sending.formerDefaults as T,
    values: sending.sent as T,
    accept: (saved) => keepingTypedSpace(model, () => acceptSaved(model, sending, saved)),
    refuse(errors) {
      const showsAny = takeRefusal(model, sending, errors);
      if (showsAny && model.settings().shouldFocusError) requestFocus(model);
    },
  };
}
