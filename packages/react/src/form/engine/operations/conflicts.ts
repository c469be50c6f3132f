// The conflicts that a merge has found become the form's.
import { merge, type Conflict } from '@optics/core/merge';
import type { FormModel } from '../form-model.js';
import { carried } from '../saving/carry.js';
import { createRoot, nodeAt } from '../tree/node.js';
import { applyPatch, valuePatch } from '../values/patch.js';
import { pairByPosition } from '../values/row-pairing.js';

/** The values, with one side of each conflict in place. */
function withSide(
  values: unknown,
  conflicts: readonly Conflict[],
  side: 'base' | 'theirs',
): unknown {
  const root = createRoot(values, () => undefined);
  for (const conflict of conflicts) {
    const { path } = conflict;
    applyPatch(valuePatch(nodeAt(root, path), conflict[side], path), pairByPosition);
  }
  return root.value;
}

/** To undo my edit must give their value, not the one that we both started from. */
function undoToTheirs(form: FormModel, conflicts: readonly Conflict[]): void {
  if (conflicts.length === 0) return;
  const { value } = form.root;
  const { rowKey } = form.settings();
  const [from, to] = [withSide(value, conflicts, 'base'), withSide(value, conflicts, 'theirs')];
  form.history.rewrite(value, (step) => {
    const before = carried(from, to, step.before, rowKey);
    return { before, after: merge(step.before, step.after, before, { rowKey }).value };
  });
}

/** Their paths lead into the values that the form has now. */
export function openConflicts(form: FormModel, conflicts: readonly Conflict[]): void {
  const ofFields = conflicts.filter((conflict) => {
    const { path, ...sides } = conflict;
    const node = nodeAt(form.root, path);
    form.conflicts.add(node, sides);
    return !node.isRow && !node.isContainer;
  });
  undoToTheirs(form, ofFields);
}
