// Gives new rows their ids everywhere: in the values, the defaults, the history and the sendings.
import { setByKeys } from '@optics/core/keys';
import { merge } from '@optics/core/merge';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { Renames, type RenamedRow } from '../saving/renames.js';
import { RowIndex } from '../saving/row-index.js';
import { sentNodeAt, type SentSnapshot } from '../saving/sent-snapshot.js';
import type { Sending } from '../state/saves.js';
import { notifySubtree } from '../tree/listeners.js';
import type { FormNode } from '../tree/node.js';
import { RELOAD } from '../validation/policy.js';
import { pairByPosition, pairForMerge } from '../values/row-pairing.js';
import { commitPatch, finishChange } from './write.js';

/** The values, with what the user has entered in each duplicate put in the row that it doubles. */
function withEditsOfDuplicates(
  form: FormModel,
  rows: RowIndex,
  doubled: readonly RenamedRow[],
): unknown {
  const before = new RowIndex(form.defaults, form.settings().rowKey);
  return doubled.reduce((values, { listKeys, from, to }) => {
    const keys = rows.find(listKeys, from) ?? [];
    const [duplicate, initial] = [rows, before].map((index) =>
      index.read(index.find(listKeys, to)),
    );
    return setByKeys(keys, merge(initial ?? duplicate, rows.read(keys), duplicate).value, values);
  }, form.root.value);
}

function forgetDuplicates(
  form: FormModel,
  sending: SentSnapshot,
  doubled: readonly RenamedRow[],
): void {
  const sent = new RowIndex(sending.sent, form.settings().rowKey);
  const duplicates = doubled.flatMap(({ listKeys, to }) => {
    const keys = sent.find(listKeys, to);
    return keys ? [sentNodeAt(sending, form.root, keys)] : [];
  });
  for (const duplicate of duplicates) {
    const rows = duplicate.parent && sending.rowsAtSending.get(duplicate.parent);
    if (duplicate.parent && rows)
      sending.rowsAtSending.set(
        duplicate.parent,
        rows.filter((row) => row !== duplicate),
      );
  }
}

export function renameRows(form: FormModel, save: Sending, ids: unknown): void {
  const { root, saves } = form;
  const { rowKey } = form.settings();
  const sendings = new Set([...saves.unanswered, save]);
  const sent = [...sendings].map((sending) => sending.sent);
  const renames = new Renames(ids, sent, form.defaults, rowKey);
  // After a reset to the same record, a save of `useSave` is outdated and still has to be accounted for.
  if (saves.isOutdated(save) && !saves.unanswered.includes(save)) return;
  save.isRenamed = true;

  // A refetch may have brought a saved row that could not be recognised. That duplicate goes, and comes
  // back with the next data as the row that it is.
  const now = new RowIndex(root.value, rowKey);
  const doubled = renames.rows.filter(({ listKeys, from, to }) =>
    [from, to].every((id) => now.find(listKeys, id)),
  );
  const withoutDuplicates = renames.withoutDuplicatesOf(doubled);
  const renamed = (value: unknown): unknown => renames.apply(withoutDuplicates(value));
  const single = withoutDuplicates(withEditsOfDuplicates(form, now, doubled));

  batch(() => {
    const changed = new Set<FormNode>();
    form.history.rewrite(root.value, ({ before, after }) => ({
      before: renamed(before),
      after: renamed(after),
    }));
    for (const sending of sendings) {
      forgetDuplicates(form, sending, doubled);
      [sending.sent, sending.defaults] = [renamed(sending.sent), renamed(sending.defaults)];
    }
    commitPatch(form, { node: root, value: single }, pairForMerge, changed);
    commitPatch(form, { node: root, value: renames.apply(single) }, pairByPosition, changed);
    root.tree.defaults = renamed(form.defaults);
    form.conflicts.followRows();
    if (changed.size > 0) form.history.noteNewData(true);
    notifySubtree(root);
    finishChange(form, changed, RELOAD);
  });
}
