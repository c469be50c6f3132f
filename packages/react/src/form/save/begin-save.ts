import { startSave } from '../engine/operations/save.js';
import { rootFieldOf } from '../root-field.js';
import type { Form, FormStore } from '../types/form.js';
import type { BegunSave } from '../types/save.js';
import { handleOf } from './handle.js';

/**
 * Notes what is about to be sent, so that the user can go on editing until the server answers.
 * `useSave` does this and the rest of a save for you.
 *
 * An answer is ignored if the form has since had a plain `reset`, or has accepted a later save.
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
): BegunSave<T> {
  const { form: model } = rootFieldOf(form, 'beginSave').accessor;
  return handleOf(model, startSave(model), true) as BegunSave<T>;
}
