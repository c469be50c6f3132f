import type { Change, SingleStep } from '../../model/step.js';
import type { FocusNode, Store } from '../focus/focus-node.js';
import { cachedNodeBelow } from '../focus/node-cache.js';
import { servedDraftOf } from '../focus/served.js';
import { draftOf, type Draft } from '../state/draft.js';
import type { WriteOperation } from '../state/engine-write.js';
import { commit, prepare } from '../state/write.js';
import type { Finder } from '../subscriptions/find-changed.js';
import { findWritten } from '../subscriptions/find-written.js';
import { batch, schedule, type Subscriber } from '../subscriptions/scheduler.js';
import { addSubscriber, createSubscriberTree, isEmpty } from '../subscriptions/subscriber-tree.js';
import { refuseNestedWrite } from './nested-write.js';

/** A store that keeps its state in one draft, and so writes in place what nobody has seen. */
export class OwnStore implements Store {
  protected readonly subscribers = createSubscriberTree();
  protected readonly current: Draft;
  readonly #finder: Finder;
  /** Counts the writes, since one in place leaves the root the same object. */
  #version = 0;

  constructor(initial: unknown) {
    this.current = draftOf(initial);
    this.#finder = { rows: this.current.rows, visit: schedule };
  }

  draft(): Draft {
    return servedDraftOf(this, this.current);
  }

  write(node: FocusNode, operation: WriteOperation, change: Change): void {
    const version = this.#version;
    const write = prepare(this.current, node, operation, change);
    if (this.#version !== version) refuseNestedWrite();
    if (!write) return;
    this.#version++;
    commit(this.current, write);
    if (!isEmpty(this.subscribers)) batch(() => findWritten(this.subscribers, write, this.#finder));
  }

  subscribe(node: FocusNode, subscriber: Subscriber): () => void {
    return addSubscriber(this.subscribers, node.segments, subscriber);
  }

  nodeBelow(parent: FocusNode, step: SingleStep): FocusNode {
    return cachedNodeBelow(parent, step);
  }
}
