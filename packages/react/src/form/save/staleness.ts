// Whether some data is from before a save or after it, where no revision says so.
import { sameData } from '@optics/core/keys';
import { merge } from '@optics/core/merge';
import type { FormModel } from '../engine/form-model.js';
import { Amendments } from '../engine/saving/amendments.js';
import { withLandedEdits } from '../engine/saving/landed-edits.js';
import { isTidiedText } from '../engine/saving/tidying.js';
import type { SentSnapshot } from '../engine/saving/sent-snapshot.js';
import { readKey } from '../engine/tree/paths.js';

/**
 * Data is `between` if it has some of a save's edits and plainly lacks others. It is `unclear` if it has
 * a third value wherever the save has changed one.
 */
export type Age = 'before' | 'between' | 'after' | 'unclear';

const isAlike = (sent: unknown, saved: unknown): boolean =>
  isTidiedText({ sent, saved }) || sameData(sent, saved);

/** `earlier` has what the saves just before it have sent, which the data may hold instead. */
export function ageOf(
  form: FormModel,
  data: unknown,
  save: SentSnapshot,
  earlier: readonly unknown[],
): Age {
  const options = { rowKey: form.settings().rowKey };
  const amended = new Amendments(form.root, data, new Set()).amend(save, 'unknown');
  const { value, conflicts } = merge(save.defaults, data, amended.sent, options);
  const hasOldValue = conflicts.some(({ path, base, mine }) =>
    [base, ...earlier.map((sent) => path.reduce(readKey, sent))].some((old) => isAlike(old, mine)),
  );
  const candidate = { ...amended, sending: save, isInDefaults: false };
  const [outcome] = withLandedEdits(save.defaults, data, [candidate], options).outcomes;
  if (value !== data || hasOldValue) return outcome?.hasLanded ? 'between' : 'before';
  return outcome?.hasLanded ? 'after' : 'unclear';
}
