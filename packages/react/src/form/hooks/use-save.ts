import { useEffect, useInsertionEffect, useMemo, useSyncExternalStore } from 'react';
import { useLatest } from '../../use-latest.js';
import { rootFieldOf } from '../root-field.js';
import { SaveClient } from '../save/save-client.js';
import { checkSaveOptions } from '../save/settings.js';
import type { Form, FormStore } from '../types/form.js';
import type { SaveOptions, SaveState } from '../types/save.js';

/**
 * Saves a form to a server while the user goes on editing, and merges in what others have saved.
 *
 * @example
 * type Boat = { name: string };
 * function Editor({ boat, put }: { boat: Boat; put: (boat: Boat) => Promise<Boat> }) {
 *   const form = useFormStore({ defaultValues: boat });
 *   const { save, status } = useSave(form, {
 *     data: boat,
 *     auto: 800,
 *     send: async ({ values, accept }) => accept(await put(values)),
 *   });
 *   return (
 *     <form onSubmit={save}>
 *       <input {...useField(form.field('name')).props} /> {status}
 *     </form>
 *   );
 * }
 */
export function useSave<T, Output, Submitted>(
  form: FormStore<T, Output> | Form<T, Output, Submitted>,
  options: NoInfer<SaveOptions<T, Output>>,
): SaveState;
export function useSave(form: object, options: SaveOptions<unknown>): SaveState {
  const { form: model } = rootFieldOf(form, 'useSave').accessor;
  checkSaveOptions(options);
  const latest = useLatest(options);
  const client = useMemo(() => new SaveClient(model, latest), [model, latest]);

  // This kind of effect begins before any other, and ends while the form's fields are still mounted.
  useInsertionEffect(() => client.register(), [client]);
  useEffect(() => client.catchUp(), [client, options.data, options.onConflict]);
  useEffect(() => client.watch(), [client, options.auto]);
  useEffect(() => client.leave, [client]);
  return useSyncExternalStore(client.subscribe, client.getState, client.getServedState);
}
