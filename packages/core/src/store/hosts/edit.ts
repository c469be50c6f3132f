import { OpticError } from '../../errors/optic-error.js';
import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { isBuiltIn } from '../../model/built-ins.js';
import type { Change } from '../../model/step.js';
import { OBJECT_TAG, tagOf } from '../../model/values.js';
import type { FocusNode } from '../focus/focus-node.js';
import { rootFocusOf } from '../focus/focus.js';
import { TemporaryNodes } from '../focus/temporary-nodes.js';
import { snapshotOf, type Draft } from '../state/draft.js';
import type { WriteOperation } from '../state/engine-write.js';
import { unschedule } from '../subscriptions/scheduler.js';
import { visitAll } from '../subscriptions/subscriber-tree.js';
import type { Focus } from '../types.js';
import { OwnStore } from './own-store.js';

/** A store that lasts for one call of `edit`. */
class EditStore extends OwnStore {
  override readonly nodes = new TemporaryNodes(() => this.#requireOpen());
  #isClosed = false;

  /** An edit may run while a page hydrates, and must read its own writes then too. */
  override draft(): Draft {
    this.#requireOpen();
    return this.current;
  }

  override write(node: FocusNode, operation: WriteOperation, change: Change): void {
    this.#requireOpen();
    super.write(node, operation, change);
  }

  close(): void {
    this.#isClosed = true;
    // Inside a batch, listeners may still be waiting, and they could no longer read.
    visitAll(this.subscribers, unschedule);
  }

  #requireOpen(): void {
    if (!this.#isClosed) return;
    throw new OpticError('edit has ended, so its focuses can no longer be used', {
      operation: 'edit',
    });
  }
}

function refuseAsync(returned: Promise<unknown>): never {
  // Its next write will fail as well, and the error below is the one that says why.
  returned.catch(() => undefined);
  return refuseArgument('edit', 'a function that is not async', returned);
}

/**
 * Makes many writes to plain data, and copies each container once. It returns the new value, or
 * `source` itself if nothing changed. The focuses work only until `recipe` returns.
 *
 * - What `get` and `update` give you is the real data, so do not change it.
 * - To replace the whole value, call `root.set`. What the recipe returns is not the result.
 * - A write below a parent that is missing does nothing, as in a store.
 * - The recipe cannot be `async`. Its listeners end with it, even those that a `batch` around it
 *   has kept waiting.
 * - Unlike a store's, the same steps may give another Focus each time.
 *
 * @example
 * const shelf = { pots: [{ fired: false }, { fired: false }], firings: 0 };
 * edit(shelf, (root) => {
 *   root.focus('pots[1].fired').set(true);
 *   root.using('firings').update((count) => count + 1);
 * }); // => { pots: [{ fired: false }, { fired: true }], firings: 1 }
 */
export function edit<S>(source: S, recipe: (root: Focus<S>) => void): S {
  if (typeof recipe !== 'function' && typeof source === 'function') {
    refuseArgument('edit', 'the data first, and then the recipe', source);
  }
  requireFunction('edit', recipe);
  const store = new EditStore(source);
  try {
    const run: (root: Focus<S>) => unknown = recipe;
    // Assigning to the root and returning a new value are habits from immer, and must not pass in silence.
    const returned = run(Object.freeze(rootFocusOf<S>(store)));
    if (tagOf(returned) === '[object Promise]') refuseAsync(returned as Promise<unknown>);
    const result = snapshotOf(store.draft()) as S;
    if (result === source && returned !== source && isBuiltIn(returned, OBJECT_TAG)) {
      refuseArgument('edit', 'a recipe that gives its new value to root.set', returned);
    }
    return result;
  } finally {
    store.close();
  }
}
