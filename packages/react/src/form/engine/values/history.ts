import type { Patch } from './patch.js';

const MAX_STEPS = 100;

/** One step to undo or redo. */
export interface Step {
  /** In the order in which they were recorded. They are applied last to first. */
  readonly patches: Patch[];
  /** What its writes had in common: the place that was typed into, or a token. */
  readonly group?: object | undefined;
}

export type Direction = 'undo' | 'redo';

const movesRows = (patch: Patch): boolean => Boolean(patch.moves?.size);

export class History {
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  #openGroup: object | undefined;
  #isUsed = false;

  /** Something has been edited, even if it was undone since. */
  get isUsed(): boolean {
    return this.#isUsed;
  }

  can(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  /** Consecutive edits of one group are one step. Text that does not parse is an edit with no patch. */
  record(inverse: Patch | undefined, group: object | undefined): void {
    const past = this.#steps.undo;
    if (!group || group !== this.#openGroup) past.push({ patches: [], group });
    if (past.length > MAX_STEPS) past.shift();
    this.#openGroup = group;
    this.#steps.redo = [];
    this.#isUsed = true;
    if (!inverse) return;

    const { patches } = past.at(-1) as Step;
    const last = patches.at(-1);
    // Of a run of keystrokes, only the value before the first is needed.
    if (last?.place !== inverse.place || movesRows(last) || movesRows(inverse))
      patches.push(inverse);
  }

  endGroup(): void {
    this.#openGroup = undefined;
  }

  /** `apply` carries out a patch and gives its inverse. This gives the step taken, if there was one. */
  travel(direction: Direction, apply: (patch: Patch) => Patch): Step | undefined {
    const step = this.#steps[direction].pop();
    if (!step) return undefined;
    this.endGroup();
    const wayBack = { patches: step.patches.toReversed().map(apply) };
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(wayBack);
    return step;
  }
}
