import type { Abilities } from './kinds.js';
import { NONE } from './markers.js';

/** Gives the focus of a source, or `NONE`. */
export type Read = (source: unknown) => unknown;

/** Hears of one focus. A truthy result ends the visit. */
export type Visitor = (focus: unknown, key?: unknown) => unknown;

/** Shows each focus to the visitor, and tells whether the visitor ended the visit. */
export type Visit = (source: unknown, visitor: Visitor) => boolean;

/** What a write does to a focus. It gives the new value, `REMOVE`, or `NONE` to pass it over. */
export type Change = (focus: unknown) => unknown;

/**
 * Applies a change to every focus. It gives a copy of the source, or the source itself if nothing
 * changed, or `NONE` if no focus was reached. The last two differ because only a write that arrives
 * makes `orElse` and `fromPath` build parents.
 */
export type Update = (source: unknown, change: Change) => unknown;

/**
 * One step's share of an `Update`. It gets the new value of a focus from `next(focus, change)`, which
 * may also give `NONE` or `REMOVE`. Neither marker may end up in the data.
 */
export type StepUpdate = (source: unknown, next: Update, change: Change) => unknown;

/** The `update` of a step that has nothing to change, such as one that only reads. */
export const updateNothing: StepUpdate = () => NONE;

/** Gives the whole with a new part in it. */
export type Write = (part: unknown, whole: unknown) => unknown;

/** A key and its value. A member of a Set is its own key. */
export type Entry = readonly [key: unknown, value: unknown];

/** How a step's focus relates to its source. `remove`, `locate` and the store go by this. */
type Role =
  /**
   * The focus is a part of a container, and `remove` can delete it. `locate` needs its key: from
   * `path`, `keyIn` or `search`, or as the second argument of the visitor.
   */
  | 'selects'
  /** The focus is the source itself, if that passes a test. */
  | 'tests'
  /** The focus is a stored value, or a stand-in where there is none. */
  | 'defaults'
  /** The focus is a new object, made of parts of the source. */
  | 'gathers'
  /** The focus is whatever a function makes of the source. */
  | 'computes';

/** The call that made a step, which is what gets printed and saved. */
export interface StepCall {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** A field of a gathered object, and the steps to where its value is stored. */
export type Part = readonly [name: PropertyKey, steps: Steps];

interface StepBase extends StepCall {
  readonly kind: Abilities;
  readonly role: Role;
  readonly update: StepUpdate;
  /** What its arguments may be in a saved optic. Without this, each is a scalar. */
  readonly holds?: 'data' | 'optics';
  /** The keys that the step adds to an optic's `path`, if they are the same for all data. */
  readonly path?: readonly unknown[] | undefined;
  /** For a step that is given a key: the one that it stands for in a source, such as an index for -1. */
  readonly keyIn?: (source: unknown) => unknown;
  /** For a step that looks for its one focus: what it finds in a source. */
  readonly search?: (source: unknown) => Entry | undefined;
  /** Set if the step does no more than go to this property, which lets the engine skip calls. */
  readonly property?: PropertyKey | undefined;
  /** Lets a `set` that ends in this step write where the focus is absent. It may give `NONE`. */
  readonly insert?: Write;
  /** Turns a miss into the user's own error. */
  readonly explain?: (miss: unknown) => unknown;
  /** The step that reads the other way. */
  readonly reverse?: SingleStep;
  /** For a step that gathers optics: where each field of its focus is stored. */
  readonly parts?: readonly Part[];
  /** For a step that recurses: the steps from a node to its children. */
  readonly children?: Steps;
}

/** A step with one focus at most. */
export interface SingleStep extends StepBase {
  readonly read: Read;
  readonly visit?: undefined;
}

/** A step with any number of foci. */
export interface ManyStep extends StepBase {
  readonly visit: Visit;
}

/** One link of an optic. */
export type Step = SingleStep | ManyStep;

export type Steps = readonly Step[];

/**
 * The key under which an optic keeps its steps, and so its brand. The number must change whenever
 * an older copy of the package could no longer run a `Step`, so that it refuses the optic instead.
 */
export const STEPS = Symbol.for('optics.steps.2');

/** The steps of an optic, and `undefined` for anything else. */
export const stepsIn = (value: unknown): Steps | undefined =>
  (value as { [STEPS]?: Steps } | null | undefined)?.[STEPS];
