import { explainedByRead } from '../../engine/reread.js';
import { refuseArgument } from '../../errors/refuse.js';
import { WRITES } from '../../model/kinds.js';
import { MAX_FOCUS_STEPS } from '../../model/limits.js';
import { NONE } from '../../model/markers.js';
import type { Change, Read, SingleStep, Steps } from '../../model/step.js';
import { isObject } from '../../model/values.js';
import { accessOf, hasRecordKey, type Access } from '../paths/access.js';
import { lenient, needsParent } from '../paths/lenient-step.js';
import { stepsOf, type PathNode } from '../paths/path-node.js';
import { RowSearch } from '../paths/row-search.js';
import { release, snapshotOf, type Draft } from '../state/draft.js';
import type { WriteOperation } from '../state/engine-write.js';
import { locate } from '../state/locate.js';
import { peekPrimitive } from '../state/peek.js';
import { focusIn } from '../state/slot.js';
import type { Subscriber } from '../subscriptions/scheduler.js';
import type { Observable } from './observable.js';
import { memoizedRead } from './memoized-read.js';

/** Gives the node one step below another. */
export interface NodeFactory {
  below(parent: FocusNode, step: SingleStep): FocusNode;
  /** The same for the step `prop(key)`, which need not be made if the node is known. */
  under(parent: FocusNode, key: unknown): FocusNode;
}

/** What a Focus needs of whatever holds its state. */
export interface Store {
  /** The state for a read, which inside `readAsServed` is an older one. */
  draft(): Draft;
  write(node: FocusNode, operation: WriteOperation, change: Change): void;
  subscribe(node: FocusNode, subscriber: Subscriber): () => void;
  readonly nodes: NodeFactory;
}

/** One place in a store. */
export class FocusNode implements PathNode, Observable {
  readonly store: Store;
  readonly parent: FocusNode | undefined;
  readonly step: SingleStep | undefined;
  readonly depth: number = 0;
  readonly isWritable: boolean = true;
  readonly access: Access | undefined;
  readonly key: unknown;
  readonly isRecordKey: boolean = false;
  readonly search: RowSearch | undefined;
  /** The Focus on this place, once it has been asked for. */
  focus: object | undefined;
  /** Whether the last read found an object, in which case a peek would most likely be in vain. */
  #wasObject = false;
  #lenientStep: SingleStep | undefined;
  #memoizedRead: Read | undefined;

  /** With no parent, it is the root. */
  constructor(store: Store, parent?: FocusNode, step?: SingleStep) {
    this.store = store;
    if (!parent || !step) return;
    this.parent = parent;
    this.step = step;
    this.depth = parent.depth + 1;
    if (this.depth > MAX_FOCUS_STEPS)
      refuseArgument('focus', `at most ${MAX_FOCUS_STEPS} steps`, this.depth);
    this.isWritable = parent.isWritable && (step.kind & WRITES) !== 0;
    this.access = accessOf(step);
    this.key = step.args[0];
    this.isRecordKey = hasRecordKey(step);
    if (this.access === 'search') this.search = new RowSearch(step);
  }

  get lenientStep(): SingleStep {
    return (this.#lenientStep ??= lenient(this.step as SingleStep));
  }

  read(): unknown {
    const draft = this.store.draft();
    const primitive = this.#wasObject ? undefined : peekPrimitive(draft, this);
    if (primitive !== undefined) return primitive;
    const value = this.#readAndRelease(draft);
    this.#wasObject = isObject(value);
    return value;
  }

  watch(subscriber: Subscriber): () => void {
    return this.store.subscribe(this, subscriber);
  }

  /** The node that some steps lead to. They must have one focus at most. */
  at(steps: Steps): FocusNode {
    return steps.reduce<FocusNode>(
      (parent, step) => this.store.nodes.below(parent, step as SingleStep),
      this,
    );
  }

  #readAndRelease(draft: Draft): unknown {
    const slot = locate(draft, this);
    release(draft, slot);
    try {
      return this.#readFrom(focusIn(slot), slot.stepsDone, draft);
    } catch (error) {
      throw explainedByRead(error, stepsOf(this), snapshotOf(draft), 'get');
    }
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
