import type { Change } from '../../model/step.js';
import type { FocusNode, NodeFactory, Store } from '../focus/focus-node.js';
import { CACHED_NODES } from '../focus/cached-nodes.js';
import { servedDraftOf } from '../focus/served.js';
import { segmentsOf } from '../paths/path-node.js';
import { draftOf, type Draft } from '../state/draft.js';
import type { WriteOperation } from '../state/engine-write.js';
import { commit, prepare } from '../state/write.js';
import type { Finder } from '../subscriptions/find-changed.js';
import { findWritten } from '../subscriptions/find-written.js';
import { batch, isBatching, schedule, type Subscriber } from '../subscriptions/scheduler.js';
import { addSubscriber, createSubscriberTree, isEmpty } from '../subscriptions/subscriber-tree.js';
import { refuseNestedWrite } from './nested-write.js';

/** A store that keeps its state in one draft, and so writes in place what nobody has seen. */
export class OwnStore implements Store {
  readonly nodes: NodeFactory = CACHED_NODES;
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
    if (isEmpty(this.subscribers)) return;
    if (isBatching()) findWritten(this.subscribers, write, this.#finder);
    else batch(() => findWritten(this.subscribers, write, this.#finder));
  }

  subscribe(node: FocusNode, subscriber: Subscriber): () => void {
    return addSubscriber(this.subscribers, segmentsOf(node), subscriber);
  }
}
