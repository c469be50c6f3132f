import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { useLatest } from '../../use-latest.js';
import { DraftKeeper } from '../draft/keeper.js';
import { checkDraftOptions } from '../draft/settings.js';
import { rootFieldOf } from '../root-field.js';
import type { DraftOptions, DraftState } from '../types/draft.js';
import type { Form, FormStore } from '../types/form.js';

/**
 * Keeps a form's unsaved edits in a storage. After a reload, they are merged with what the form has then.
 *
 * A server renders the defaults, so the page hydrates without a mismatch. The error for a draft
 * that is dropped has it as `found`.
 *
 * Values with another `id`, or with less than half of a draft's texts and numbers, may be a
 * placeholder or the previous record. The draft is then merged again when `data` or a `reset`
 * brings a better fit. Until then, a draft that is known to be newer than the form's defaults
 * brings its own copy of the record.
 *
 * @example
 * function Editor({ boat }: { boat: { id: number; name: string } }) {
 *   const form = useFormStore({ defaultValues: boat });
 *   const { restored, discard } = useDraft(form, { key: `boat-${boat.id}` });
 *   return (
 *     <form>
 *       <input {...useField(form.field('name')).props} />
 *       {restored && <button type="button" onClick={discard}>Discard the draft</button>}
 *     </form>
 *   );
 * }
 */
export function useDraft<T, Output, Submitted, const Paths extends readonly string[] = []>(
  form: FormStore<T, Output> | Form<T, Output, Submitted>,
  options: DraftOptions<NoInfer<T>, Paths>,
): DraftState;
export function useDraft(form: object, options: DraftOptions): DraftState {
  const { form: model } = rootFieldOf(form, 'useDraft').accessor;
  checkDraftOptions(options);
  const { key } = options;
  const latest = useLatest(options);
  const keeper = useMemo(() => new DraftKeeper(model, key, latest), [model, key, latest]);
  useEffect(() => keeper.start(), [keeper]);
  const restored = useSyncExternalStore(keeper.subscribe, keeper.isRestored, () => false);
  return useMemo(() => ({ restored, discard: keeper.discard }), [restored, keeper]);
}
