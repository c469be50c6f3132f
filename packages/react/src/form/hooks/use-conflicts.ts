import { useMemo, useSyncExternalStore } from 'react';
import { isField } from '../field.js';
import { rootFieldOf } from '../root-field.js';
import { ConflictList, NO_CONFLICTS } from '../save/conflict-list.js';
import type { Field } from '../types/field.js';
import type { Form, FormStore } from '../types/form.js';
import type { FormConflict } from '../types/save.js';

/**
 * The open conflicts of a form, or those at and below one field. To edit the place settles one too.
 *
 * A conflict may come from `data`, an answer, `keepEdits` or a draft. Text that does not parse is
 * an edit too, and is then `mine`. What `keepMine` and `takeTheirs` write can be undone, unlike
 * what `onConflict` settles. To undo the edit gives their version, and a conflict also ends when
 * the server comes to agree. `save()` stops for a conflict that came after it was called.
 *
 * @example
 * function Clash({ field }: { field: Field<string> }) {
 *   return useConflicts(field).map(({ path, theirs, keepMine, takeTheirs }) => (
 *     <p key={path}>
 *       Someone else wrote {String(theirs)}.
 *       <button type="button" onClick={keepMine}>Keep mine</button>
 *       <button type="button" onClick={takeTheirs}>Take theirs</button>
 *     </p>
 *   ));
 * }
 */
export function useConflicts<T, Output, Submitted>(
  formOrField: FormStore<T, Output> | Form<T, Output, Submitted> | Field<T>,
): readonly FormConflict[];
export function useConflicts(formOrField: object): readonly FormConflict[] {
  const scope = isField(formOrField) ? formOrField : rootFieldOf(formOrField, 'useConflicts');
  const list = useMemo(() => new ConflictList(scope), [scope]);
  return useSyncExternalStore(list.subscribe, list.get, () => NO_CONFLICTS);
}
