// The two ways to settle a conflict. Whatever they write is an edit like any other.
import { pairRows } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { addressIn, RowIndex } from '../saving/row-index.js';
import type { OpenConflict } from '../state/conflicts.js';
import { rowKeyOf } from '../tree/defaults.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { asList } from '../tree/paths.js';
import { listOperations } from './list-operations.js';
import { PathAccessor } from './path-accessor.js';

function put(form: FormModel, node: FormNode, value: unknown): void {
  const field = new PathAccessor(form, node);
  if (value === undefined && node.parent) field.remove();
  else field.write(value);
}

/** Puts a row in the list where the defaults have it, behind the row that it follows there. */
function moveToTheirPosition(form: FormModel, { node, address, theirs }: OpenConflict): void {
  const { rowKey } = form.settings();
  const saved = new RowIndex(form.defaults, rowKey);
  const theirKeys = saved.locate(address);
  if (!theirKeys) return;
  const theirListKeys = theirKeys.slice(0, -1);
  const listKeys = new RowIndex(form.root.value, rowKey).locate(
    addressIn(form.defaults, theirListKeys, rowKey),
  );
  const list = listKeys && nodeAt(form.root, listKeys);
  if (!list || list.lineage.includes(node)) return;

  const theirRows = asList(saved.read(theirListKeys));
  const key = rowKeyOf(list);
  const [theirIndex = 0] = pairRows(theirRows, [theirs], { key, followsEdits: false });
  const others = asList(list.value).filter((_, index) => list.child(index) !== node);
  const previous = pairRows(others, theirRows, { key })
    .slice(0, theirIndex)
    .findLast((index) => index !== undefined);
  const index = (previous ?? -1) + 1;

  const rows = listOperations(new PathAccessor(form, list));
  if (list === node.parent) {
    rows.move(Number(node.key), index);
  } else {
    rows.insert(index, node.value);
    put(form, node, undefined);
  }
}

export function settleConflict(
  form: FormModel,
  conflict: OpenConflict,
  winner: 'mine' | 'theirs',
): void {
  if (!form.conflicts.isOpen(conflict)) return;
  const { node, shows } = conflict;
  batch(() => {
    form.conflicts.settle(conflict);
    if (winner === 'mine') {
      if (shows === 'theirs') put(form, node, conflict.mine);
    } else if (shows === 'position') moveToTheirPosition(form, conflict);
    else if (shows !== 'theirs') put(form, node, conflict.theirs);
  });
}

/** For the option `onConflict`. What it writes is no edit of the user's, and so no step to undo. */
export function settleAll(form: FormModel, winner: 'mine' | 'theirs'): void {
  const { open } = form.conflicts;
  if (open.length === 0) return;
  batch(() =>
    form.history.skip(form.root.value, () => {
      for (const conflict of open) settleConflict(form, conflict, winner);
    }),
  );
}
