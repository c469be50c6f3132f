import { explainedByRead } from '../../engine/reread.js';
import { NONE } from '../../model/markers.js';
import type { Change, Read, SingleStep, Steps } from '../../model/step.js';
import { isObject } from '../../model/values.js';
import { needsParent } from '../paths/lenient-step.js';
import { PathNode } from '../paths/path-node.js';
import { release, snapshotOf, type Draft } from '../state/draft.js';
import type { WriteOperation } from '../state/engine-write.js';
import { focusIn, lastOf, locate } from '../state/locate.js';
import type { Subscriber } from '../subscriptions/scheduler.js';
import type { Observable } from './observable.js';
import { memoizedRead } from './memoized-read.js';

/** What a Focus needs of whatever holds its state. */
export interface Store {
  /** The state for a read, which inside `readAsServed` is an older one. */
  draft(): Draft;
  write(node: FocusNode, operation: WriteOperation, change: Change): void;
  subscribe(node: FocusNode, subscriber: Subscriber): () => void;
  nodeBelow(parent: FocusNode, step: SingleStep): FocusNode;
}

/** One place in a store. */
export class FocusNode extends PathNode implements Observable {
  declare readonly parent: FocusNode | undefined;
  readonly store: Store;
  /** The Focus on this place, once it has been asked for. */
  focus: object | undefined;
  #memoizedRead: Read | undefined;

  /** With no parent, it is the root. */
  constructor(store: Store, parent?: FocusNode, step?: SingleStep) {
    super(parent, step);
    this.store = store;
  }

  read(): unknown {
    const draft = this.store.draft();
    const slots = locate(draft, this);
    const slot = lastOf(slots);
    const isReached = slot.stepsDone === this.depth;
    // Asking a list for its length must not cost the next write a copy of it.
    const asksForCount = !isReached && slot.stepsDone === this.depth - 1 && this.#isCount();
    if (!asksForCount) release(draft, slots);
    if (isReached) return focusIn(slot);
    try {
      return this.#readFrom(focusIn(slot), slot.stepsDone, draft);
    } catch (error) {
      throw explainedByRead(error, this.steps, snapshotOf(draft), 'get');
    }
  }

  watch(subscriber: Subscriber): () => void {
    return this.store.subscribe(this, subscriber);
  }

  /** The node that some steps lead to. They must have one focus at most. */
  at(steps: Steps): FocusNode {
    return steps.reduce<FocusNode>(
      (parent, step) => this.store.nodeBelow(parent, step as SingleStep),
      this,
    );
  }

  #isCount(): boolean {
    return this.access === 'property' && (this.key === 'length' || this.key === 'size');
  }

  /** Runs the steps that are left, on the value that the first `stepsDone` lead to. */
  #readFrom(value: unknown, stepsDone: number, draft: Draft): unknown {
    if (!this.parent || this.depth === stepsDone) return value;
    const input = this.parent.#readFrom(value, stepsDone, draft);
    const step = this.lenientStep;
    if (input === NONE || (needsParent(step) && !isObject(input))) return NONE;
    if (this.search) return draft.rows.find(input as object, this.search);
    // A stored value needs no cache, which would only keep old state alive.
    if (step.path) return step.read(input);
    this.#memoizedRead ??= memoizedRead(step, (steps) => (this.parent as FocusNode).at(steps));
    return this.#memoizedRead(input);
  }
}
