// The places that the user and someone else have changed in different ways, until the user decides.
import { sameData } from '@optics/core/keys';
import { afterBatch, currentBatch } from '@optics/core/store';
import { isPlainObject } from '@optics/internal';
import { addressIn, RowIndex, type Address } from '../saving/row-index.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { Signal } from '../tree/signal.js';

export interface Sides {
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/**
 * What the form shows of a conflict: `mine`; or `theirs`, for a row that I removed and they edited;
 * or `text` of mine that does not parse; or my `position` of a row that both have moved.
 */
type Shows = 'mine' | 'theirs' | 'text' | 'position';

export interface OpenConflict {
  readonly shows: Shows;
  readonly base: unknown;
  mine: unknown;
  theirs: unknown;
  node: FormNode;
  address: Address;
  /** The value of its node, by which an edit is told from a copy. */
  value: unknown;
}

function showsOf(node: FormNode, { mine, theirs }: Sides): Shows {
  if (mine === undefined) return node.isMissing ? 'mine' : 'theirs';
  if (node.meta.parseError && mine === node.meta.text) return 'text';
  // Two objects merge by their keys, so they are in conflict only over where they stand.
  const areMerged = (isPlainObject(mine) && isPlainObject(theirs)) || sameData(mine, theirs);
  return node.isRow && areMerged ? 'position' : 'mine';
}

export class Conflicts {
  /** It tells of conflicts alone, so that a keystroke does not wake a listener in every row. */
  readonly changes = new Signal();
  readonly #root: FormNode;
  /** One in a row that has gone waits here, since the row may be on its way to another list. */
  readonly #byNode = new Map<FormNode, OpenConflict>();
  #open: readonly OpenConflict[] | undefined;
  #openedCount = 0;
  #settledCount = 0;
  #followingBatch: number | undefined;

  constructor(root: FormNode) {
    this.#root = root;
  }

  /** It is a new list whenever a conflict has come, gone, changed or moved. */
  get open(): readonly OpenConflict[] {
    return (this.#open ??= [...this.#byNode.values()].filter(({ node }) => node.isAttached));
  }

  /** Counts the conflicts that have come, so that a caller can tell whether one is new to the user. */
  get openedCount(): number {
    return this.#openedCount;
  }

  get settledCount(): number {
    return this.#settledCount;
  }

  get nodes(): FormNode[] {
    return [...this.#byNode.keys()];
  }

  isOpen(conflict: OpenConflict): boolean {
    return this.#byNode.get(conflict.node) === conflict && conflict.node.isAttached;
  }

  add(node: FormNode, sides: Sides): void {
    const shows = showsOf(node, sides);
    const earlier = this.#byNode.get(node);
    // They have changed it again, and the user has yet to see the first change.
    const { base } = earlier?.shows === shows ? earlier : sides;
    this.#byNode.delete(node);
    const isTakenBack = shows === 'mine' && sameData(base, sides.theirs);
    if (!isTakenBack) {
      const place = { node, address: this.#addressOf(node), value: node.value };
      this.#byNode.set(node, { ...sides, ...place, base, shows });
      this.#openedCount++;
    }
    this.#announce();
  }

  settle(conflict: OpenConflict): void {
    if (this.#byNode.get(conflict.node) !== conflict) return;
    this.#byNode.delete(conflict.node);
    this.#settledCount++;
    this.#announce();
  }

  clear(): void {
    if (this.#byNode.size === 0) return;
    this.#byNode.clear();
    this.#announce();
  }

  /** To edit a place settles its conflict. */
  noteEdit(changed: ReadonlySet<FormNode>): void {
    if (this.#byNode.size === 0) return;
    for (const node of changed) {
      const conflict = this.#byNode.get(node);
      if (!conflict || conflict.shows === 'position') continue;
      if (conflict.shows === 'text' || !sameData(node.value, conflict.value)) this.settle(conflict);
    }
  }

  noteMove(row: FormNode): void {
    const conflict = this.#byNode.get(row);
    if (conflict?.shows === 'position') this.settle(conflict);
  }

  /** Call it when rows may have moved. One that has changed lists has a new node. */
  followRows(): void {
    if (this.#byNode.size === 0) return;
    const rows = new RowIndex(this.#root.value, this.#root.tree.rowKey());
    const conflicts = [...this.#byNode.values()];
    this.#byNode.clear();
    for (const conflict of conflicts) {
      const { node, address } = conflict;
      const isInPlace = node.isAttached && sameData(this.#addressOf(node).ids, address.ids);
      const hasId = address.ids.some((id) => id !== undefined);
      const keys = isInPlace || !hasId ? undefined : rows.locate(address);
      if (keys) conflict.node = nodeAt(this.#root, keys);
      if (conflict.node.isAttached) conflict.address = this.#addressOf(conflict.node);
      this.#byNode.set(conflict.node, conflict);
    }
    this.#announce();
  }

  /** As `followRows`, once for all the operations of a batch. */
  followRowsLater(): void {
    if (this.#byNode.size === 0 || this.#followingBatch === currentBatch()) return;
    this.#followingBatch = currentBatch();
    this.#open = undefined;
    afterBatch(() => {
      this.#followingBatch = undefined;
      this.followRows();
    });
  }

  /** For changes that are no decision, as by an undo or a merge. `data` is the server's, if it is new. */
  refresh(data?: RowIndex): void {
    for (const conflict of this.open) {
      const { node, shows, address } = conflict;
      conflict.value = node.value;
      if (shows === 'position') continue;
      if (shows === 'mine') conflict.mine = node.value;
      if (shows === 'theirs') conflict.theirs = node.value;
      const saved = data ? data.read(data.locate(address)) : conflict.theirs;
      const isBack = conflict.theirs === undefined && saved !== undefined;
      const isMended = shows === 'text' && !node.meta.parseError;
      if (isBack || isMended || [saved, conflict.theirs].some((it) => sameData(it, conflict.mine)))
        this.#byNode.delete(node);
    }
    if (this.open.length > 0) this.#announce();
  }

  #addressOf(node: FormNode): Address {
    return addressIn(this.#root.value, node.path, this.#root.tree.rowKey());
  }

  #announce(): void {
    this.#open = undefined;
    this.changes.emit();
  }
}
