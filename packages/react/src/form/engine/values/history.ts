import type { Patch } from './patch.js';

const MAX_STEPS = 100;

/** One step to undo or redo. */
interface Step {
  /** In the order in which they were recorded. They are applied last to first. */
  readonly patches: Patch[];
  /** What its writes had in common: the place that was typed into, or a token. */
  readonly group?: object | undefined;
}

export type Direction = 'undo' | 'redo';

export interface History {
  /** Something has been edited, even if it was undone since. */
  readonly isUsed: () => boolean;
  readonly can: (direction: Direction) => boolean;
  /** Consecutive edits of one group are one step. Text that does not parse is an edit with no patch. */
  readonly record: (inverse: Patch | undefined, group: object | undefined) => void;
  readonly endGroup: () => void;
  /** `apply` carries out a patch and gives its inverse. This gives the step taken, if there was one. */
  readonly travel: (direction: Direction, apply: (patch: Patch) => Patch) => Step | undefined;
}

export function createHistory(): History {
  const steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  let openGroup: object | undefined;

  return {
    isUsed: () => steps.undo.length + steps.redo.length > 0,
    can: (direction) => steps[direction].length > 0,
    endGroup: () => (openGroup = undefined),

    record(inverse, group) {
      const past = steps.undo;
      if (!group || group !== openGroup) past.push({ patches: [], group });
      if (past.length > MAX_STEPS) past.shift();
      openGroup = group;
      steps.redo = [];
      if (!inverse) return;

      const { patches } = past.at(-1) as Step;
      const last = patches.at(-1);
      // Of a run of keystrokes, only the value before the first is needed.
      if (last?.place !== inverse.place || last.moves?.size || inverse.moves?.size)
        patches.push(inverse);
    },

    travel(direction, apply) {
      const step = steps[direction].pop();
      if (!step) return undefined;
      openGroup = undefined;
      const wayBack = { patches: step.patches.reverse().map(apply) };
      steps[direction === 'undo' ? 'redo' : 'undo'].push(wayBack);
      return step;
    },
  };
}
