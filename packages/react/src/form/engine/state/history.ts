// The steps to undo and redo. One step is one batch with all that listeners write in answer to it, or
// one run of keystrokes in a field.
import { sameData } from '@optics/core/keys';
import type { Change, RowKey } from '@optics/core/merge';
import { afterBatch, currentBatch } from '@optics/core/store';
import type { ChangeCause } from '../../types/changes.js';
import { amendedSteps, asSnapshots, type Step } from '../saving/snapshots.js';
import type { FormNode } from '../tree/node.js';
import type { Inverse } from '../values/patch.js';

const MAX_STEPS = 100;

const isValueOnly = (patch: Inverse): boolean => 'value' in patch && !patch.rows?.size;

function nodesIn(patch: Inverse): FormNode[] {
  const lists = 'rows' in patch ? [...(patch.rows?.keys() ?? [])] : [];
  return [patch.node, ...lists];
}

export class History {
  #past: Step[] = [];
  #future: Step[] = [];
  /** The step that takes further writes: those of `#openBatch`, and keystrokes in `#openGroup`. */
  #openStep: Step | undefined;
  #openBatch: number | undefined;
  #openGroup: FormNode | undefined;
  /** The batch whose listeners are being told of a reset, an undo or a redo. */
  #listenerBatch: number | undefined;
  /** The step for what those listeners write. */
  #listenerStep: Step | undefined;
  #cause: ChangeCause = 'reset';
  #editCount = 0;
  #userEditCount = 0;
  #hasTyped = false;
  #isEdited = false;
  #isSkipping = false;
  #editCountAtRestore: number | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** What made the last change. What listeners write in answer does not alter it. */
  get cause(): ChangeCause {
    return this.#cause;
  }

  /** Counts the edits, so that a caller can tell whether one came since it last looked. */
  get editCount(): number {
    return this.#editCount;
  }

  /** As `editCount`, without what listeners write in answer to a reset or to new data. */
  get userEditCount(): number {
    return this.#userEditCount;
  }

  /** Whether any edit so far has been a keystroke. */
  get hasTyped(): boolean {
    return this.#hasTyped;
  }

  /** Whether anything has been edited since data last came in, even if it was undone. */
  get isEdited(): boolean {
    return this.#isEdited;
  }

  /** Whether the last edit was that of `recordRestore`. */
  get isJustRestored(): boolean {
    return this.#editCountAtRestore === this.#userEditCount;
  }

  /** The nodes that an undo or a redo would write to. */
  get nodes(): FormNode[] {
    return [...this.#past, ...this.#future].flatMap((step) => step.patches.flatMap(nodesIn));
  }

  /** The form begins with what the user has entered on the page before. */
  noteTypedEarlier(): void {
    this.#hasTyped = true;
  }

  /** Adds an edit. `group` is the node that was typed into. Text that does not parse has no patch. */
  record(group: FormNode | undefined, inverse?: Inverse): void {
    if (this.#isSkipping) return;
    this.#hasTyped ||= group !== undefined;
    const isJoined = this.#openBatch === currentBatch() || (group && group === this.#openGroup);
    const step = (isJoined ? this.#openStep : undefined) ?? this.#addStep(group);
    this.#openBatch = currentBatch();
    if (this.#listenerBatch !== currentBatch()) this.#cause = 'edit';
    this.#noteEdit();

    const last = step.patches.at(-1);
    // Of a run of keystrokes, only the value before the first is needed.
    const repeats = last && last.node === inverse?.node && [last, inverse].every(isValueOnly);
    if (inverse && !repeats) step.patches.push(inverse);
  }

  /** Adds the edits of a draft, which were put in place whole. Listeners hear of a reset. */
  recordRestore(change: Change<unknown>): void {
    // The server may have had them all.
    if (!sameData(change.before, change.after)) {
      this.#addStep(undefined, change);
      this.#noteEdit();
    }
    this.#editCountAtRestore = this.#userEditCount;
    this.#interrupt('reset', { patches: [] });
  }

  /** Runs writes that are no edits of the user's. */
  skip(present: unknown, run: () => void): void {
    this.takeSnapshots(present);
    this.#isSkipping = true;
    try {
      run();
    } finally {
      this.#isSkipping = false;
    }
    this.#interrupt('reset', { patches: [] });
  }

  /** Ends a run of keystrokes. */
  endGroup(): void {
    this.#openGroup = undefined;
  }

  /** Runs edits that put defaults back. Listeners hear of a reset, unless the batch has other edits. */
  recordAsReset(run: () => void): void {
    const isFirst = this.#openBatch !== currentBatch();
    run();
    if (isFirst && this.#listenerBatch !== currentBatch()) this.#announce('reset');
  }

  /** Runs listeners before their batch has ended. What they write counts as it would at its end. */
  runAsListeners(run: () => void): void {
    if (this.#cause === 'edit' || this.#listenerBatch === currentBatch()) {
      run();
      return;
    }
    this.#listenerBatch = currentBatch();
    this.#openListenerStep();
    run();
    this.#listenerBatch = undefined;
    this.#openBatch = undefined;
  }

  /** Takes back the last step that `takeBack` finds anything in. That gives the way back again. */
  travel(direction: 'undo' | 'redo', takeBack: (step: Step) => Inverse[] | undefined): void {
    const [from, to] =
      direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    for (let step = from.at(-1); step; step = from.at(-1)) {
      const patches = takeBack(step);
      from.pop();
      if (!patches) continue;
      const wayBack = { patches };
      to.push(wayBack);
      this.#noteEdit();
      this.#interrupt(direction, wayBack);
      return;
    }
  }

  /** For a plain reset. */
  clear(): void {
    this.#past = [];
    this.#future = [];
    this.#isEdited = false;
    this.#interrupt('reset');
  }

  /** For data that has been merged in. What listeners write in answer is no step of the user's. */
  noteNewData(hasChanged: boolean): void {
    this.#isEdited = false;
    this.#interrupt('reset', hasChanged ? { patches: [] } : undefined);
  }

  /** Call it before a change that is no step. See `snapshots.ts`. */
  takeSnapshots(present: unknown): void {
    this.#past = asSnapshots(this.#past, present);
    this.#future = asSnapshots(this.#future, present);
    this.#interrupt(this.#cause, { patches: [] });
  }

  /** Rewrites the steps as if the user had entered `amended` all along, in place of `present`. */
  amend(present: unknown, amended: unknown, rowKey: RowKey | undefined): void {
    this.takeSnapshots(present);
    this.#past = amendedSteps(this.#past, present, amended, rowKey);
    this.#future = amendedSteps(this.#future, present, amended, rowKey);
  }

  /** Replaces the whole values around each step. */
  rewrite(present: unknown, rewritten: (change: Change<unknown>) => Change<unknown>): void {
    this.takeSnapshots(present);
    const rewriteStep = (step: Step): Step => ({
      ...step,
      change: step.change && rewritten(step.change),
    });
    this.#past = this.#past.map(rewriteStep);
    this.#future = this.#future.map(rewriteStep);
  }

  #noteEdit(): void {
    this.#editCount++;
    if (this.#listenerBatch !== currentBatch() || this.#cause !== 'reset') this.#userEditCount++;
    this.#isEdited = true;
  }

  #addStep(group: FormNode | undefined, change?: Change<unknown>): Step {
    const step = { patches: [], group, change };
    this.#past.push(step);
    if (this.#past.length > MAX_STEPS) this.#past.shift();
    this.#future = [];
    this.#openStep = step;
    this.#openGroup = group;
    return step;
  }

  #announce(cause: ChangeCause): void {
    this.#cause = cause;
    afterBatch(() => (this.#listenerBatch = currentBatch()));
  }

  /**
   * Ends the open step, for a change that is no edit. An edit in the rest of the batch is a step of
   * its own. If there is none, what listeners write in answer goes to `listenerStep`.
   */
  #interrupt(cause: ChangeCause, listenerStep?: Step): void {
    this.#listenerStep = listenerStep;
    this.#openStep = undefined;
    this.#openGroup = undefined;
    this.#announce(cause);
    afterBatch(() => this.#openListenerStep());
  }

  #openListenerStep(): void {
    this.#openStep ??= this.#listenerStep;
    this.#openBatch = currentBatch();
  }
}
