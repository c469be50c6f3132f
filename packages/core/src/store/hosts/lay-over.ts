import type { Change } from '../../model/step.js';
import type { FocusNode, Store } from '../focus/focus-node.js';
import { rootFocusOf } from '../focus/focus.js';
import { CACHED_NODES } from '../focus/cached-nodes.js';
import { servedDraftOf } from '../focus/served.js';
import { fixedKeysOf, segmentsOf } from '../paths/path-node.js';
import { draftOf, type Draft } from '../state/draft.js';
import type { WriteOperation } from '../state/engine-write.js';
import { RowIndex } from '../state/row-index.js';
import type { SlotChange } from '../state/slot-change.js';
import { commit, prepare } from '../state/write.js';
import { findChanged, type Finder } from '../subscriptions/find-changed.js';
import { findWritten } from '../subscriptions/find-written.js';
import { batch, schedule, type Subscriber } from '../subscriptions/scheduler.js';
import { addSubscriber, createSubscriberTree, isEmpty } from '../subscriptions/subscriber-tree.js';
import type { Focus } from '../types.js';
import { announcedPath, pathOfChange } from './changed-path.js';
import { refuseNestedWrite } from './nested-write.js';

/** State that lives elsewhere, such as in a Redux or zustand store. */
export interface StateSource<S> {
  readonly get: () => S;
  /** Stores a new state. It differs from the current one only at `path` and below. */
  readonly set: (next: S, path: readonly unknown[]) => void;
  /** Calls `listener` after each change, with the path of the change if that is known. */
  readonly subscribe: (listener: (path?: readonly unknown[]) => void) => () => void;
}

/**
 * A listener that takes anything, for which the listener of a {@link StateSource} can still be given.
 * The compiler allows that of a method, once `& object` keeps it from the stricter rule for callbacks.
 */
type AnyListener = { listen(path?: unknown, ...others: unknown[]): void }['listen'] & object;

/** A {@link StateSource}, or a store that passes other things to its listeners. */
interface AnySource<S> extends Omit<StateSource<S>, 'subscribe'> {
  /**
   * Calls `listener` after each change. It may pass the path of the change, as the only argument.
   * Anything else that it passes, such as the state, is ignored.
   */
  readonly subscribe: (listener: AnyListener) => () => void;
}

/** A write of ours, while the source is storing it. */
interface PendingWrite {
  readonly before: unknown;
  readonly after: unknown;
  readonly change: SlotChange;
}

/** The source sees every state, so nothing is ever written in place: each write has a new draft. */
class SourceStore<S> implements Store {
  readonly nodes = CACHED_NODES;
  readonly #source: AnySource<S>;
  readonly #subscribers = createSubscriberTree();
  readonly #finder: Finder = { rows: new RowIndex(), visit: schedule };
  /** The state that the subscribers were last told of. */
  #seen: unknown;
  #pending: PendingWrite | undefined;
  #stopListening: (() => void) | undefined;

  constructor(source: AnySource<S>) {
    this.#source = source;
  }

  draft(): Draft {
    return servedDraftOf(this, draftOf(this.#source.get(), this.#finder.rows));
  }

  write(node: FocusNode, operation: WriteOperation, change: Change): void {
    const draft = draftOf(this.#source.get(), this.#finder.rows);
    const before = draft.root;
    const write = prepare(draft, node, operation, change);
    if (!Object.is(this.#source.get(), before)) refuseNestedWrite();
    if (!write) return;
    commit(draft, write);
    const after = draft.root;
    this.#pending = { before, after, change: write };
    try {
      this.#source.set(after as S, pathOfChange(fixedKeysOf(node), before, after));
    } finally {
      this.#pending = undefined;
    }
  }

  subscribe(node: FocusNode, subscriber: Subscriber): () => void {
    if (this.#stopListening) {
      // The source may have changed without having said so yet.
      this.#catchUp([]);
    } else {
      this.#seen = this.#source.get();
      this.#stopListening = this.#source.subscribe((...announced) =>
        batch(() => this.#catchUp(announced)),
      );
    }
    const remove = addSubscriber(this.#subscribers, segmentsOf(node), subscriber);
    return () => {
      remove();
      if (!isEmpty(this.#subscribers)) return;
      this.#stopListening?.();
      this.#stopListening = undefined;
      this.#seen = undefined;
    };
  }

  /** Schedules the subscribers of what has changed. `announced` is what the source passed its listener. */
  #catchUp(announced: readonly unknown[]): void {
    const before = this.#seen;
    const after = (this.#seen = this.#source.get());
    const pending = this.#pending;
    if (pending && Object.is(pending.before, before) && Object.is(pending.after, after)) {
      findWritten(this.#subscribers, pending.change, this.#finder);
    } else {
      findChanged(this.#subscribers, before, after, this.#finder, announcedPath(announced, after));
    }
  }
}

/**
 * A {@link Focus} on state that lives elsewhere. It listens to the source only while it has
 * listeners of its own.
 *
 * The source's `set` gets a second argument: the keys of the place that changed. If the source
 * passes that same array to its listener, there is no need to search for the change.
 *
 * @example
 * const owner = lay({ celsius: 20 });
 * const kiln = layOver({
 *   get: owner.get,
 *   set: (next) => owner.set(next),
 *   subscribe: (listener) => owner.reflect(() => listener()),
 * });
 * kiln.using('celsius').set(900);
 * owner.get(); // => { celsius: 900 }
 */
export function layOver<S>(source: AnySource<S>): Focus<S> {
  return rootFocusOf(new SourceStore(source));
}
