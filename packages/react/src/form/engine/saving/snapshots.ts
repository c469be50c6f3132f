// A patch fits only the values that it was made for. Before someone else's data comes in, each step
// therefore becomes a pair of whole values, whose inverse can be merged into whatever comes.
import type { Change, RowKey } from '@optics/core/merge';
import { createRoot, nodeAt, type FormNode } from '../tree/node.js';
import { applyPatch, type Inverse, type Patch } from '../values/patch.js';
import { pairByPosition } from '../values/row-pairing.js';
import { carried } from './carry.js';

/** One step to undo or redo. */
export interface Step {
  /** In the order in which they were recorded. They are applied last to first. */
  readonly patches: Inverse[];
  /** In place of the patches, once someone else's data has come in: the whole values around the step. */
  readonly change?: Change<unknown> | undefined;
  /** The node that was typed into, if the step is a run of keystrokes. */
  readonly group?: FormNode | undefined;
}

/** The patch of a form's history, for the same place in another tree. */
function patchIn(root: FormNode, inverse: Inverse): Patch {
  const node = nodeAt(root, inverse.path);
  if (!('edit' in inverse)) return { node, value: inverse.value };
  const { edit } = inverse;
  if (edit.type !== 'splice') return { node, edit };
  return { node, edit: { ...edit, added: edit.added.map((row) => node.createRow(row.value)) } };
}

/** Takes the steps back on a tree of its own, from the last one, which leads to `present`. */
export function asSnapshots(steps: readonly Step[], present: unknown): Step[] {
  const root = createRoot(present, () => undefined);
  return [...steps]
    .reverse()
    .map((step): Step => {
      if (step.change) return step;
      const after = root.value;
      for (const inverse of [...step.patches].reverse())
        applyPatch(patchIn(root, inverse), pairByPosition);
      return { patches: [], group: step.group, change: { before: root.value, after } };
    })
    .reverse();
}

/** Rewrites snapshots as if the user had entered `to` all along, where they entered `from`. */
export function amendedSteps(
  steps: readonly Step[],
  from: unknown,
  to: unknown,
  rowKey?: RowKey,
): Step[] {
  let [newer, amended] = [from, to];
  const amend = (older: unknown): unknown => {
    [newer, amended] = [older, carried(newer, amended, older, rowKey)];
    return amended;
  };
  return [...steps]
    .reverse()
    .map(({ change, ...step }): Step => {
      const after = amend(change?.after);
      return { ...step, change: { after, before: amend(change?.before) } };
    })
    .reverse();
}
