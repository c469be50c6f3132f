import { startSave } from '../engine/operations/save.js';
import { rootFieldOf } from '../root-field.js';
import type { Form, FormStore } from '../types/form.js';
import type { BegunSave } from '../types/save.js';
import { handleOf } from './handle.js';

/**
 * Notes what is about to be sent, so that the user can go on editing until the server answers.
 * `useSave` does this and the rest of a save for you.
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
