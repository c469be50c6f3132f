// Edits: each one patches the values, is recorded for undo, and is validated as the mode says.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { updateIndexes, withError, withErrorToShow } from '../meta/indexes.js';
import { bumpErrorVersion, setMeta } from '../meta/set-meta.js';
import { notify, notifySubtree } from '../tree/listeners.js';
import { NO_EXTERNAL_ERRORS, NO_TEXT, ROOT_ERROR_KEY } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import type { Keys } from '../tree/paths.js';
import { NOTHING, policyOf, type Reaction } from '../validation/policy.js';
import { validateChange } from '../validation/validate.js';
import { applyPatch, rowsPatch, valuePatch, type Inverse, type Patch } from '../values/patch.js';
import type { RowChanges, RowEdit } from '../values/row-edits.js';
import { pairByPosition, pairForWrite, type RowPairing } from '../values/row-pairing.js';

export interface WriteOptions {
  /** The node of the input that the write comes from. */
  readonly inputNode?: FormNode | undefined;
  /** It comes from the `set` of a mounted field, which stands in for an input. */
  readonly isFromSetter?: boolean | undefined;
  /** The write is a keystroke in that input. A run of them is one step to undo. */
  readonly isTyped?: boolean | undefined;
  /** That input does not have the focus, as when the browser fills it in. */
  readonly isAutofilled?: boolean | undefined;
  /** `false` skips validation. */
  readonly validates?: boolean | undefined;
}

export const dropText = (node: FormNode): void => setMeta(node, NO_TEXT);

function followRows({ addedOrRemoved, shifted, reordered }: RowChanges): void {
  for (const row of addedOrRemoved) updateIndexes(row);
  for (const node of addedOrRemoved.concat(reordered))
    if (withError.hasAny(node)) bumpErrorVersion(node);
  for (const row of addedOrRemoved.concat(shifted)) notifySubtree(row);
}

/** Applies a patch, adds the nodes that it changes to `changed`, and gives the patch that undoes it. */
export function commitPatch(
  form: FormModel,
  patch: Patch,
  pairRows: RowPairing,
  changed: Set<FormNode>,
): Inverse {
  const applied = applyPatch(patch, pairRows);
  if (applied.changed.length === 0) return applied.inverse;
  form.dirtiness.follow(applied);
  followRows(applied.rows);
  for (const stored of applied.changed) {
    for (const node of [stored, ...(stored.views?.values() ?? [])]) {
      changed.add(node);
      dropText(node);
      notify(node);
    }
  }
  return applied.inverse;
}

/** Call it when the patches of one operation have been committed, if they changed anything. */
export function finishChange(
  form: FormModel,
  changed: ReadonlySet<FormNode>,
  reaction: Reaction,
  inputNode?: FormNode,
): void {
  if (changed.size > 0) form.submission.noteChange();
  validateChange(form, changed, reaction, inputNode);
  form.pruner.pruneIfDue();
}

function noteEdited(form: FormModel, changed: ReadonlySet<FormNode>): void {
  for (const node of changed) node.wasEdited = true;
  form.conflicts.noteEdit(changed);
}

/** An error that was set under `root` is about all the values, so any edit ends it. */
function clearRootError(form: FormModel): void {
  const node = form.root.findChild(ROOT_ERROR_KEY);
  if (node?.isMissing && !node.displays) setMeta(node, NO_EXTERNAL_ERRORS);
}

function reactionTo(
  form: FormModel,
  { inputNode, isAutofilled, validates }: WriteOptions,
): Reaction {
  if (validates === false) return NOTHING;
  const { onEdit, onAutofill } = policyOf(form.settings());
  return inputNode && isAutofilled && withErrorToShow.hasAny(inputNode) ? onAutofill : onEdit;
}

/** The nodes whose errors a write puts in doubt, though their own values may have stayed. */
function nodesWithStaleErrors(target: FormNode, inputNode: FormNode | undefined): FormNode[] {
  // The user is answering the errors that this input shows, which may be those of its parts.
  if (inputNode) return withErrorToShow.all(inputNode);
  // An error at a path with no value, such as `address.general`, would otherwise never go.
  return withErrorToShow.all(target).filter((node) => node.isMissing);
}

/** A new parent may be another member of a union, whose fields cannot be missing. */
function forgetBlanksBelow(target: FormNode, changed: ReadonlySet<FormNode>): void {
  for (const node of changed)
    if (node.hints?.blank && !node.isMissing && node.parent?.lineage.includes(target))
      node.forgetBlank();
}

/** `path` has the keys of the target as the writer spelt them. */
export function writeValue(
  form: FormModel,
  target: FormNode,
  value: unknown,
  path: Keys,
  options: WriteOptions = {},
): void {
  if (!target.isAttached) return;
  const { inputNode, isTyped } = options;
  // A patch may start above the target, to create its parents. The rows up there stay where they are.
  const pairRows: RowPairing = (before, after, list) =>
    (list.lineage.includes(target) ? pairForWrite : pairByPosition)(before, after, list);
  // A validator may write what the form holds already. To validate that again would never end.
  const isEcho = form.jobs.isRunning && sameData(target.value, value);

  batch(() => {
    const changed = new Set<FormNode>();
    const inverse = commitPatch(form, valuePatch(target, value, path), pairRows, changed);
    dropText(target);
    if (changed.size === 0) return;
    if (!inputNode) forgetBlanksBelow(target, changed);
    form.history.record(isTyped ? inputNode : undefined, inverse);
    // To write a whole list may move its rows.
    if (target.isContainer) form.conflicts.followRows();
    noteEdited(form, changed);
    if (isEcho) return;

    for (const node of nodesWithStaleErrors(target, inputNode)) changed.add(node);
    clearRootError(form);
    finishChange(form, changed, reactionTo(form, options), inputNode);
  });
}

export function writeRows(
  form: FormModel,
  list: FormNode,
  edit: RowEdit,
  path: Keys,
  validates?: boolean,
): void {
  if (!list.isAttached) return;
  batch(() => {
    const changed = new Set<FormNode>();
    const inverse = commitPatch(form, rowsPatch(list, edit, path), pairByPosition, changed);
    form.history.record(undefined, inverse);
    if (edit.type !== 'splice') form.conflicts.noteMove(list.child(edit.to));
    if (edit.type === 'swap') form.conflicts.noteMove(list.child(edit.from));
    form.conflicts.followRowsLater();
    noteEdited(form, changed);
    clearRootError(form);
    finishChange(form, changed, validates === false ? NOTHING : policyOf(form.settings()).onRows);
  });
}
